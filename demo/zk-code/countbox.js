// A textbox that counts its characters, written as for ZK 9.
zk.afterLoad('zul.inp', function () {
  zk.$package('acme');

  acme.Countbox = zk.$extends(zul.inp.Textbox, {
    getZclass: function () {
      return this._zclass || 'z-countbox';
    },

    setValue: function () {
      this.$supers('setValue', arguments);
      if (this.desktop) this._doInput();
      return this;
    },

    bind_: function () {
      this.$supers(acme.Countbox, 'bind_', arguments);
      this.domListen_(this.getInputNode(), 'onInput');
      this._doInput();
    },

    unbind_: function () {
      this.domUnlisten_(this.getInputNode(), 'onInput');
      this.$supers(acme.Countbox, 'unbind_', arguments);
    },

    _doInput: function () {
      jq(this.$n('count')).text(zk.fmt.Text.format('{0}/{1}', this.getText().length, this.getMaxlength()));
    },
  });

  acme.Countbox.molds = {
    default: function (out) {
      out.push('<span', this.domAttrs_({ text: true }), '>');
      out.push('<input id="', this.uuid, '-real" class="z-field-input"', this.textAttrs_(), '/>');
      out.push('<span id="', this.uuid, '-count" class="', this.$s('count'), '"></span></span>');
    },
  };
});

// The file of overrides that a ZK application loads into each of its pages.
zk.afterLoad('zul.db', function () {
  var xRenderer = {};
  zk.override(zul.db.Renderer, xRenderer, {
    disabled: function (calendar, year, month, day) {
      return new Date(year, month, day).getDay() % 6 === 0 || xRenderer.disabled.apply(this, arguments);
    },
  });
});

zk.afterLoad('zul.inp', function () {
  var xErrorbox = {};
  zk.override(zul.inp.Errorbox.prototype, xErrorbox, {
    bind_: function () {
      xErrorbox.bind_.apply(this, arguments);
      jq(this).addClass('acme-error');
    },
  });

  zk.override(zul.inp.InputWidget.prototype, 'doFocus_', function (event) {
    this.$doFocus_(event);
    this.select();
  });
});

zk.afterLoad('zul.mesh', function () {
  zul.mesh.Paging.prototype.infoText_ = function () {
    return zk.fmt.Text.format('{0} orders on {1} pages', this.getTotalSize(), this.getPageCount());
  };
});

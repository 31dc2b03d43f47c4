/** A field that hands the focus on when it is full, and back on Backspace when it is empty. */
zk.$package('demo').Hop = class extends zul.inp.Textbox {
  bind_(...args) {
    super.bind_(...args);
    this.domListen_(this.$n(), 'onInput', 'moveOn');
  }

  unbind_(...args) {
    this.domUnlisten_(this.$n(), 'onInput', 'moveOn');
    super.unbind_(...args);
  }

  doKeyDown_(event) {
    if (event.domEvent.key === 'Backspace' && !this.$n().value) this.previousSibling?.focus();
    super.doKeyDown_(event);
  }

  moveOn() {
    if (this.$n().value.length < this.getMaxlength()) return;
    if (this.nextSibling instanceof demo.Hop) return this.nextSibling.focus();
    const parts = jq(this.parent)
      .find('input')
      .toArray()
      .map((input) => input.value);
    zAu.send(new zk.Event(this.$o(), 'onComplete', parts));
  }
};

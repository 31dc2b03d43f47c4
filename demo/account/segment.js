zk.$package('bank').Segment = zk.$extends(zul.inp.Textbox, {
  $define: { next: null, previous: null },

  doKeyDown_(event) {
    const [start, end] = zk(this).getSelectionRange();
    const isFull =
      this.getText().length === this.getMaxlength() && start === end && end === this.getMaxlength();
    if (event.key === 'Enter') {
      this.$f(this.getNext()).focus();
      event.stop();
    } else if (event.key === 'Backspace' && end === 0 && this.getPrevious()) {
      this.$f(this.getPrevious()).focus();
    } else if (isFull && /^\d$/.test(event.key)) {
      // The key's default action follows the focus, so the digit lands in the next part.
      this.$f(this.getNext()).focus();
    } else {
      this.$supers('doKeyDown_', arguments);
    }
  },
});

zk.register('confirm', function () {
  const parts = ['bank', 'branch', 'number'].map((id) => this.$f(id));
  const wrong = parts.find((part) => part.getErrorMessage() || !part.getValue());
  wrong?.focus();
  this.$f('result').setValue(wrong ? '' : `Paying into ${parts.map((part) => part.getValue()).join('-')}`);
});

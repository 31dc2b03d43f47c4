zk.afterLoad('zul.wgt', () => {
  // The original has escaped the text, so the only markup in the result is ours.
  zk.override(zul.wgt.Label.prototype, 'getEncodedText', function () {
    return this.$getEncodedText().replace(/\*([^*]+)\*/g, '<strong>$1</strong>');
  });
});

zk.register('preview', function (event) {
  this.$f('preview').setValue(event.value);
});

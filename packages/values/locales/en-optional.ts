/** The texts of the widgets that `zk.js` does not hold. They are apart, so that other pages do not load them. */
export default {
  'shell.menu': 'Menu',
  'step.complete': 'completed',
  'step.error': 'has an error',
};

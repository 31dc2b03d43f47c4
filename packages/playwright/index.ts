/** The entry `zfuse/playwright`. It names only the parts of Playwright that it uses, so any version will do. */
export { idle, type Evaluator } from './idle.js';
export { registerSelectors, type SelectorRegistry } from './selectors.js';

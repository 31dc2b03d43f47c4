/** What the feature fetches. A bundler would warn if that were `menu.ts` itself, which the entry `all` imports at once. */
export { makeColumnMenu } from './menu.js';

/** Every widget class, and nothing else. A class registers itself when its module runs. */
export * from './base/index.js';
export * from './basics/index.js';
export * from './boxes/index.js';
export * from './buttons/index.js';
export * from './choices/index.js';
export * from './dates/index.js';
export * from './combos/index.js';
export * from './inputs/index.js';
export * from './layouts/index.js';
export * from './media/index.js';
export * from './numbers/index.js';
export * from './menus/index.js';
export * from './tabs/index.js';
export * from './upload/index.js';
export * from './utilities/index.js';
export * from './windows/index.js';

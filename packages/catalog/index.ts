export * from './base.js';
export * from './lookup.js';
export * as specs from './widgets/index.js';

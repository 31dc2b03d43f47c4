export * from './basics.js';
export * from './boxes.js';
export * from './buttons.js';
export * from './inputs.js';
export * from './utilities.js';
export * from './windows.js';
export * from './zul.js';

export * from './calendar-day.js';
export * from './decimals.js';
export * from './errors.js';
export * from './escaping.js';
export type * from './messages.js';
export * from './records.js';
export * from './spelling.js';
export * from './urls.js';
export * from './version.js';

export { Calendar } from './calendar.js';
export { Datebox } from './datebox.js';
export { Timebox } from './timebox.js';

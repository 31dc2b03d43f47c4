export { Caption } from './caption.js';
export { Groupbox } from './groupbox.js';
export { Window } from './window.js';

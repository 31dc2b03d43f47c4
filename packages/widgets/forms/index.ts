export { Buttonbar } from './buttonbar.js';
export { Formfield } from './formfield.js';
export { Formlayout } from './formlayout.js';

export { Hlayout } from './hlayout.js';
export { Layout } from './layout.js';
export { Vlayout } from './vlayout.js';

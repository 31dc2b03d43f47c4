export { Box } from './box.js';
export { Cell } from './cell.js';
export { Hbox } from './hbox.js';
export { Hlayout } from './hlayout.js';
export { Layout } from './layout.js';
export { Splitter } from './splitter.js';
export { Vbox } from './vbox.js';
export { Vlayout } from './vlayout.js';

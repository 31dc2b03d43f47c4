export { Cardlayout } from './cardlayout.js';
export { Columnchildren } from './columnchildren.js';
export { Columnlayout } from './columnlayout.js';
export { Rowchildren } from './rowchildren.js';
export { Rowlayout } from './rowlayout.js';
export { Splitlayout } from './splitlayout.js';
export { Tablechildren } from './tablechildren.js';
export { Tablelayout } from './tablelayout.js';

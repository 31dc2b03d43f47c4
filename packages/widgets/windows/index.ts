export { Caption } from './caption.js';
export { Groupbox } from './groupbox.js';
export { Panel } from './panel.js';
export { Panelchildren } from './panelchildren.js';
export { Window } from './window.js';

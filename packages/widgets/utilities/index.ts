export { Iframe } from './iframe.js';
export { Script } from './script.js';
export { Style } from './style.js';
export { Timer } from './timer.js';

export { Portalchildren } from './portalchildren.js';
export { Portallayout } from './portallayout.js';

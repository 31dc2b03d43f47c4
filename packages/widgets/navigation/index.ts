export { Nav } from './nav.js';
export { Navbar } from './navbar.js';
export { Navitem } from './navitem.js';
export { Navseparator } from './navseparator.js';
export { Step } from './step.js';
export { Stepbar } from './stepbar.js';

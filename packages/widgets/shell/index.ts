export { Appheader } from './appheader.js';
export { Appshell } from './appshell.js';
export { Appsidebar } from './appsidebar.js';
export { Drawer } from './drawer.js';
export { Leaveguard } from './leaveguard.js';
export { Outlet } from './outlet.js';

import type { makeColumnMenu } from './menu.js';

/** Fetches the built-in menu, so that a bundle whose columns never open one need not load the menus. */
export async function loadColumnMenu(): Promise<typeof makeColumnMenu> {
  return (await import('./chunk.js')).makeColumnMenu;
}

/** Stands in for `load.ts` in the files for a script tag, which hold the menus already. */
import { makeColumnMenu } from './menu.js';

export async function loadColumnMenu(): Promise<typeof makeColumnMenu> {
  return makeColumnMenu;
}

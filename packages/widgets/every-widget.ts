import { Macro, Native, use } from '../core/index.js';
import { mountFeatures } from '../core/mount/mount.js';
import { makeColumnMenu } from './mesh/column-menu/menu.js';
import { provideColumnMenu } from './mesh/column-menu-widget.js';
import { recover } from './recovery/recovery.js';
import * as classes from './classes.js';

export function useEveryWidget(): void {
  use(Macro, Native, ...Object.values(classes));
  provideColumnMenu(makeColumnMenu);
  mountFeatures.recover = recover;
}

import { Macro, Native, use } from '../core/index.js';
import { setBuiltInsLoaded } from '../core/packages/loading.js';
import * as classes from './classes.js';
import { columnMenu } from './mesh/column-menu-widget.js';
import { makeColumnMenu } from './mesh/column-menu/menu.js';
import { offerOptionalChunks } from './scripts/optional-chunks.generated.js';
import './recovery/recovery-feature.js';

/** As one object, which costs `zk.js` one export for its chunks. */
export const builtInClasses = { ...classes };

/** Lets JSON name every widget. Those that `zk.js` does not hold are fetched at first use. */
export function useEveryWidget(): void {
  use(Macro, Native, ...Object.values(builtInClasses));
  columnMenu.provide(makeColumnMenu);
  offerOptionalChunks();
  setBuiltInsLoaded();
}

import { Macro, Native, use } from '../core/index.js';
import { setBuiltInsLoaded } from '../core/packages/loading.js';
import { columnMenu } from './mesh/column-menu-widget.js';
import { makeColumnMenu } from './mesh/column-menu/menu.js';
import { builtInClasses } from './scripts/built-in-classes.generated.js';
import { offerOptionalChunks } from './scripts/optional-chunks.generated.js';
import './recovery/recovery-feature.js';

/** Lets JSON name every widget. Those that `zk.js` does not hold are fetched at first use. */
export function useEveryWidget(): void {
  use(Macro, Native, ...builtInClasses);
  columnMenu.provide(makeColumnMenu);
  offerOptionalChunks();
  setBuiltInsLoaded();
}

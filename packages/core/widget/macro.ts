import { rootSpecs } from '../../catalog/base.js';
import { described } from './described.js';
import { builtIn } from './registry.js';
import { Widget } from './widget.js';

/** `zk.Macro`: holds what a macro component expands to, in an ID space of its own. */
export class Macro extends described(Widget, rootSpecs.macro) {
  static {
    builtIn(this);
  }
}

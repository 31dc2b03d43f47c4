import { rootSpecs } from '../../catalog/base.js';
import { defineWidget, withSpec } from './registry.js';
import { Widget } from './widget.js';

/** `zk.Macro`: holds what a macro component expands to, in an ID space of its own. */
export class Macro extends withSpec(Widget, rootSpecs.macro) {
  static {
    defineWidget(rootSpecs.macro, this);
  }
}

import { formlayout } from '../../catalog/widgets/forms.js';
import { defineWidget, withSpec, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

/** Lines up form fields in columns, and folds to one where it is narrow. */
export class Formlayout extends withSpec(ZulWidget, formlayout) {
  static {
    defineWidget(formlayout, this);
  }

  override states_() {
    return [this.getLabelPosition()];
  }

  override domStyle_(no?: Omitted): string {
    const width = this.getLabelWidth();
    return `--z-columns:${this.getColumns()};${width && `--z-label-width:${width};`}${super.domStyle_(no)}`;
  }
}

import { formlayout } from '../../catalog/widgets/forms.js';
import { defineWidget, descendantsOf, withSpec, type Omitted } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

/** Lines up form fields in columns, and folds to one where it is narrow. */
export class Formlayout extends withSpec(ZulWidget, formlayout) {
  static {
    defineWidget(formlayout, this);
  }

  /** Checks every input in it that the user can see, marks the wrong ones, and focuses the first. Returns whether all are valid. */
  check(): boolean {
    const inputs = [...descendantsOf(this)].filter((each) => each.isRealVisible() && !each.get('disabled'));
    const wrong = inputs.filter(
      (each) =>
        ('validate' in each && typeof each.validate === 'function' && !each.validate()) ||
        each.get('errorMessage'),
    );
    wrong[0]?.focus();
    return !wrong.length;
  }

  override states_() {
    return [this.getLabelPosition()];
  }

  override domStyle_(no?: Omitted): string {
    const width = this.getLabelWidth();
    return `--z-columns:${this.getColumns()};${width && `--z-label-width:${width};`}${super.domStyle_(no)}`;
  }
}

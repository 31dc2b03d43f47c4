import { buttonbar } from '../../catalog/widgets/forms.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

/** The buttons of a form or a dialog. */
export class Buttonbar extends withSpec(ZulWidget, buttonbar) {
  static {
    defineWidget(buttonbar, this);
  }

  override states_() {
    return [this.getPack()];
  }
}

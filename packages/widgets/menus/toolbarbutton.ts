import { toolbarbutton } from '../../catalog/widgets/menus.js';
import { defineWidget, html, withSpec, type Markup, type WidgetPointerEvent } from '../../core/toolkit.js';
import { LabelImageWidget } from '../base/label-image-widget.js';
import { buttonStates, pressButton } from '../buttons/button-behaviour.js';
import { followUpload } from '../upload/optional.js';

export class Toolbarbutton extends withSpec(LabelImageWidget, toolbarbutton) {
  static {
    defineWidget(toolbarbutton, this);
  }

  override states_() {
    return [...buttonStates(this), this.getMode() === 'toggle' && this.isChecked() && 'checked'];
  }

  override draw_(): Markup {
    const attributes = this.rootAttrs_({
      type: 'button',
      disabled: this.isDisabled(),
      'aria-pressed': this.getMode() === 'toggle' && `${this.isChecked()}`,
    });
    return html`<button${attributes}><span${this.partAttrs_('cnt', 'content')}>${this.content_()}</span></button>`;
  }

  override afterPaint_(): void {
    followUpload(this);
  }

  override doClick_(event: WidgetPointerEvent): void {
    const toggle = () => {
      if (this.getMode() !== 'toggle') return;
      this.setChecked(!this.isChecked());
      this.fire('onCheck', { checked: this.isChecked() });
    };
    if (pressButton(this, event, toggle)) super.doClick_(event, true);
  }
}

import { button } from '../../catalog/widgets/buttons.js';
import {
  defineWidget,
  html,
  withSpec,
  type Markup,
  type Widget,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { wrongType } from '../../protocol/index.js';
import { LabelImageWidget } from '../base/label-image-widget.js';
import { followUpload } from '../upload/optional.js';
import { buttonStates, pressButton } from './button-behaviour.js';

export class Button extends withSpec(LabelImageWidget, button) {
  static {
    defineWidget(button, this);
  }

  override states_() {
    return buttonStates(this);
  }

  override draw_(): Markup {
    const attributes = this.rootAttrs_({ type: this.getType(), disabled: this.isDisabled() });
    return html`<button${attributes}>${this.content_()}</button>`;
  }

  override afterPaint_(): void {
    followUpload(this);
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (pressButton(this, event, () => this.sendTextbox_())) super.doClick_(event, true);
  }

  sendTextbox_(): void {
    const id = this.getSends();
    if (!id) return;
    const box: (Widget & { send?(): void }) | undefined = this.$f(id);
    if (!box?.send) throw wrongType('sends', 'the id of a textbox', id);
    box.send();
    box.focus();
  }
}

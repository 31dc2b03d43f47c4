import { button } from '../../catalog/widgets/buttons.js';
import { builtIn, described, go, html, type Markup, type WidgetPointerEvent } from '../../core/toolkit.js';
import { LabelImageWidget } from '../base/label-image-widget.js';
import { uploads } from '../upload/optional.js';
import { autodisable } from './autodisable.js';

export class Button extends described(LabelImageWidget, button) {
  static {
    builtIn(this);
  }

  override states_() {
    return [
      this.isDisabled() && 'disabled',
      this.getDir() === 'reverse' && 'reverse',
      this.getOrient() === 'vertical' && 'vertical',
    ];
  }

  override draw_(): Markup {
    const attributes = this.rootAttrs_({ type: this.getType(), disabled: this.isDisabled() });
    return html`<button${attributes}>${this.content_()}</button>`;
  }

  override afterPaint_(): void {
    uploads.prepare(this);
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (this.isDisabled()) return;
    this.fireX(event);
    if (event.stopped) return;
    uploads.choose(this);
    autodisable(this, this.getAutodisable());
    if (this.getHref()) go(this.getHref(), this.getTarget());
    super.doClick_(event, true);
  }
}

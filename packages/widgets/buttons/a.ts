import { a } from '../../catalog/widgets/buttons.js';
import {
  defineWidget,
  html,
  slot,
  withSpec,
  type Markup,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { isInertUrl } from '../../protocol/index.js';
import { LabelImageWidget } from '../base/label-image-widget.js';
import { autodisable } from './autodisable.js';

export class A extends withSpec(LabelImageWidget, a) {
  static {
    defineWidget(a, this);
  }

  override states_() {
    return [this.isDisabled() && 'disabled', this.getDir() === 'reverse' && 'reverse'];
  }

  /** A link that goes nowhere has no `href`: `javascript:;` would break a strict policy. */
  override draw_(): Markup {
    const href = this.getHref();
    const link = this.isDisabled()
      ? { role: 'link', 'aria-disabled': 'true' }
      : href && !isInertUrl(href)
        ? { href, target: this.getTarget() }
        : { role: 'link', tabindex: 0 };
    return html`<a${this.rootAttrs_(link)}>${this.content_()}${slot()}</a>`;
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (this.isDisabled()) return;
    this.fireX(event);
    if (event.stopped) return;
    autodisable(this, this.getAutodisable());
    super.doClick_(event, true);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    super.doKeyDown_(event);
    const node = this.$n();
    if (event.key === 'Enter' && !event.stopped && event.domTarget === node && !node.hasAttribute('href'))
      node.click();
  }
}

import { area } from '../../catalog/widgets/media.js';
import {
  defineWidget,
  html,
  Widget,
  withSpec,
  type Markup,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';

export class Area extends withSpec(Widget, area) {
  static {
    defineWidget(area, this);
  }

  /** Only an area with a link takes the focus. */
  override draw_(): Markup {
    return html`<area${this.rootAttrs_({
      href: this.isVisible() && '#',
      shape: this.getShape(),
      coords: this.getCoords(),
      alt: this.getAlt() || this.getTooltiptext() || this.id,
    })}>`;
  }

  override setId(id: string | null): this {
    super.setId(id).repaint_();
    return this;
  }

  override doClick_(event: WidgetPointerEvent): void {
    event.stop({ dom: true });
    super.doClick_(event);
  }
}

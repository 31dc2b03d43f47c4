import { image } from '../../catalog/widgets/basics.js';
import {
  attributes,
  defineWidget,
  html,
  raw,
  withSpec,
  type Markup,
  type Omitted,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { alignmentStyle } from '../base/alignment.js';
import { swapOnHover } from '../base/hover-image.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Image extends withSpec(ZulWidget, image) {
  static {
    defineWidget(image, this);
  }

  getImageNode(): HTMLImageElement | null {
    return this.$n();
  }

  override domStyle_(no?: Omitted): string {
    return alignmentStyle(this.getAlign()) + super.domStyle_(no);
  }

  contentAttrs_(): string {
    return attributes({ src: this.getSrc(), alt: this.getAlt() || this.getTooltiptext() || true }).text;
  }

  override draw_(): Markup {
    return html`<img${this.rootAttrs_()}${raw(this.contentAttrs_())}>`;
  }

  override doMouseOver_(event: WidgetPointerEvent): void {
    swapOnHover(this, this.getImageNode(), event, this.getSrc(), this.getHover());
    super.doMouseOver_(event);
  }

  override doMouseOut_(event: WidgetPointerEvent): void {
    swapOnHover(this, this.getImageNode(), event, this.getSrc(), this.getHover());
    super.doMouseOut_(event);
  }
}

import { labelImageWidget } from '../../catalog/widgets/zul.js';
import {
  defineWidget,
  html,
  raw,
  withSpec,
  type Markup,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { escapeHtml } from '../../protocol/index.js';
import { swapOnHover } from './hover-image.js';
import { ZulWidget } from './zul-widget.js';

/** An icon by its classes. It adds no text. */
export function icon(classes: string): Markup {
  return html`<i class="${classes}" aria-hidden="true"></i>`;
}

/** `zul.LabelImageWidget`: the base of widgets with a label, an icon and an image. */
export class LabelImageWidget extends withSpec(ZulWidget, labelImageWidget) {
  static {
    defineWidget(labelImageWidget, this);
  }

  getImageNode(): HTMLImageElement | null {
    return this.$n('img');
  }

  domLabel_(): string {
    return escapeHtml(this.getLabel());
  }

  domImage_(): string {
    const source = this.getImage();
    return source && html`<img${this.partAttrs_('img', 'image')} src="${source}" alt="">`.text;
  }

  domIcon_(): string {
    const classes = this.getIconSclass();
    return classes && icon(classes).text;
  }

  /** The HTML of image, icon and label. */
  domContent_(): string {
    return this.domImage_() + this.domIcon_() + this.domLabel_();
  }

  /** `domContent_` for a template. */
  content_(): Markup {
    return raw(this.domContent_());
  }

  override propertyChanged_(name: string): void {
    if (this.desktop && (name === 'label' || name === 'image' || name === 'iconSclass'))
      this.updateDomContent_();
    else super.propertyChanged_(name);
  }

  override doMouseOver_(event: WidgetPointerEvent): void {
    swapOnHover(this, this.getImageNode(), event, this.getImage(), this.getHoverImage());
    super.doMouseOver_(event);
  }

  override doMouseOut_(event: WidgetPointerEvent): void {
    swapOnHover(this, this.getImageNode(), event, this.getImage(), this.getHoverImage());
    super.doMouseOut_(event);
  }
}

import { imagemap } from '../../catalog/widgets/media.js';
import {
  attributes,
  defineWidget,
  html,
  pointerData,
  slot,
  withSpec,
  type Markup,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { Image } from '../basics/image.js';

export class Imagemap extends withSpec(Image, imagemap) {
  static {
    defineWidget(imagemap, this);
  }

  override getImageNode(): HTMLImageElement | null {
    return this.$n('real');
  }

  override getCaveNode(): HTMLElement | null {
    return this.$n('map');
  }

  override draw_(): Markup {
    const name = `${this.uuid}-map`;
    const image = attributes({ src: this.getSrc(), alt: this.getAlt() || this.getTooltiptext() || true });
    return html`<span${this.rootAttrs_()}>
      <img id="${this.uuid}-real" usemap="#${name}"${image}>
      <map id="${name}" name="${name}">${slot()}</map>
    </span>`;
  }

  /** A click on an area becomes the image's own, and names the area. */
  override doClick_(event: WidgetPointerEvent): void {
    const { target, domEvent } = event;
    if (target.parent === this) {
      const data = { ...pointerData(domEvent, this), area: target.id, areaComponent: target };
      Object.assign(event, data, { data, target: this });
    }
    super.doClick_(event);
  }
}

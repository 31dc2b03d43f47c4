import { track } from '../../catalog/widgets/media.js';
import { defineWidget, html, withSpec, type Markup } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Track extends withSpec(ZulWidget, track) {
  static {
    defineWidget(track, this);
  }

  override draw_(): Markup {
    return html`<track${this.rootAttrs_({
      src: this.getSrc(),
      kind: this.getKind(),
      label: this.getLabel(),
      srclang: this.getSrclang(),
      default: this.isDefault(),
    })}>`;
  }
}

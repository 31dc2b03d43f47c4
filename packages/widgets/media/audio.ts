import { audio } from '../../catalog/widgets/media.js';
import { defineWidget, html, slot, withSpec, type Markup } from '../../core/toolkit.js';
import { MediaWidget } from './media-widget.js';

export class Audio extends withSpec(MediaWidget, audio) {
  static {
    defineWidget(audio, this);
  }

  override draw_(): Markup {
    return html`<audio${this.rootAttrs_(this.mediaAttrs_())}>${slot()}</audio>`;
  }
}

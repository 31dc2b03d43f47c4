import { audio } from '../../catalog/widgets/media.js';
import { builtIn, described, html, slot, type Markup } from '../../core/toolkit.js';
import { MediaWidget } from './media-widget.js';

export class Audio extends described(MediaWidget, audio) {
  static {
    builtIn(this);
  }

  override draw_(): Markup {
    return html`<audio${this.rootAttrs_(this.mediaAttrs_())}>${slot()}</audio>`;
  }
}

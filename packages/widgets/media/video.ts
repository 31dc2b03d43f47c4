import { video } from '../../catalog/widgets/media.js';
import { builtIn, described, html, slot, type Markup } from '../../core/toolkit.js';
import { MediaWidget } from './media-widget.js';

export class Video extends described(MediaWidget, video) {
  static {
    builtIn(this);
  }

  override draw_(): Markup {
    return html`<video${this.rootAttrs_({ ...this.mediaAttrs_(), poster: this.getPoster(), playsinline: this.isPlaysinline() })}>${slot()}</video>`;
  }
}

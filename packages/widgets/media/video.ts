import { video } from '../../catalog/widgets/media.js';
import { defineWidget, html, slot, withSpec, type Markup } from '../../core/toolkit.js';
import { MediaWidget } from './media-widget.js';

export class Video extends withSpec(MediaWidget, video) {
  static {
    defineWidget(video, this);
  }

  override draw_(): Markup {
    return html`<video${this.rootAttrs_({ ...this.mediaAttrs_(), poster: this.getPoster(), playsinline: this.isPlaysinline() })}>${slot()}</video>`;
  }
}

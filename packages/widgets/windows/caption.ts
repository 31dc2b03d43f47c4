import { caption } from '../../catalog/widgets/windows.js';
import { builtIn, described, html, slot, type Markup } from '../../core/toolkit.js';
import { LabelImageWidget } from '../base/label-image-widget.js';

/** Stands in the header of its parent, after the title. Its children go to the far end. */
export class Caption extends described(LabelImageWidget, caption) {
  static {
    builtIn(this);
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_()}>
      <span${this.partAttrs_('label', 'label')}>${this.content_()}</span>
      <div${this.partAttrs_('cave', 'content')}>${slot()}</div>
    </div>`;
  }
}

import { caption } from '../../catalog/widgets/windows.js';
import { defineWidget, html, slot, withSpec, type Markup } from '../../core/toolkit.js';
import { LabelImageWidget } from '../base/label-image-widget.js';

/** Stands in the header of its parent, after the title. Its children go to the far end. */
export class Caption extends withSpec(LabelImageWidget, caption) {
  static {
    defineWidget(caption, this);
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_()}>
      <span${this.partAttrs_('label', 'label')}>${this.content_()}</span>
      <div${this.partAttrs_('cave', 'content')}>${slot()}</div>
    </div>`;
  }
}

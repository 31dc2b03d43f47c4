import { caption } from '../../catalog/widgets/windows.js';
import { defineWidget, html, raw, slot, withSpec, type Markup, type Widget } from '../../core/toolkit.js';
import { LabelImageWidget } from '../base/label-image-widget.js';

/** The `title` of a container, where it has one. */
export function drawTitle(owner: Widget): Markup | '' {
  const title = String(owner.get('title') ?? '');
  return title && html`<span${owner.partAttrs_('title', 'title')}>${title}</span>`;
}

/** Stands in the header of its parent, and shows the parent's title before its label. Its children go to the far end. */
export class Caption extends withSpec(LabelImageWidget, caption) {
  static {
    defineWidget(caption, this);
  }

  override domLabel_(): string {
    const label = super.domLabel_();
    const title = this.parent?.slotOf_(this) && this.isVisible() && drawTitle(this.parent);
    return title ? html`<span>${title}${label && ' - '}${raw(label)}</span>`.text : label;
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_()}>
      <span${this.partAttrs_('label', 'label')}>${this.content_()}</span>
      <div${this.partAttrs_('cave', 'content')}>${slot()}</div>
    </div>`;
  }
}

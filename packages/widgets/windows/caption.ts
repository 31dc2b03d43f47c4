import { caption } from '../../catalog/widgets/windows.js';
import { defineWidget, html, raw, slot, withSpec, type Markup, type Widget } from '../../core/toolkit.js';
import { LabelImageWidget } from '../base/label-image-widget.js';

/** The `title` of a container, where it has one, and after it the HTML of its caption's label. */
export function drawTitle(owner: Widget, label = ''): Markup | '' {
  const title = String(owner.get('title') ?? '');
  return (
    title &&
    html`<span class="${owner.$s('title')}"><span id="${owner.uuid}-title">${title}</span>${label && ' - '}${raw(label)}</span>`
  );
}

/** Stands in the header of its parent, and shows the parent's title before its label. Its children go to the far end. */
export class Caption extends withSpec(LabelImageWidget, caption) {
  static {
    defineWidget(caption, this);
  }

  override domLabel_(): string {
    const label = super.domLabel_();
    const title = this.parent?.slotOf_(this) && this.isVisible() && drawTitle(this.parent, label);
    return title ? title.text : label;
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_()}>
      <span${this.partAttrs_('label', 'label')}>${this.content_()}</span>
      <div${this.partAttrs_('cave', 'content')}>${slot()}</div>
    </div>`;
  }
}

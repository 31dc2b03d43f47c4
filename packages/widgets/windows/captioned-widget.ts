import { attributes, childrenOf, html, slot, type Markup, type Widget } from '../../core/toolkit.js';
import { ContainerWidget } from '../base/container-widget.js';
import { Caption, drawTitle } from './caption.js';

/** The base of containers whose header shows a `title`, a caption, or both. */
export class CaptionedWidget extends ContainerWidget {
  get caption(): Caption | undefined {
    return childrenOf(this).find((child) => child instanceof Caption);
  }

  override slotOf_(child: Widget): string {
    return child instanceof Caption ? 'heading' : '';
  }

  override onChildAdded_(child: Widget): void {
    if (child instanceof Caption) this.repaint_();
  }

  override onChildRemoved_(child: Widget): void {
    if (child instanceof Caption) this.repaint_();
  }

  override onChildVisible_(child: Widget): void {
    if (child instanceof Caption) this.repaint_();
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (name === 'title' || name === 'zclass') this.caption?.repaint_();
  }

  /** The id of the element whose text names the widget, where there is one. */
  labelId_(): string | undefined {
    const { caption } = this;
    return this.get('title') ? `${this.uuid}-title` : caption && `${caption.uuid}-label`;
  }

  drawHeading_(): Markup {
    return html`<div id="${this.uuid}-heading" class="z-heading">
      ${!this.caption?.isVisible() && drawTitle(this)}${slot('heading')}
    </div>`;
  }

  drawContent_(sclass: string, style: string, hidden = false): Markup {
    const classes = `${this.$s('content')} z-flow ${sclass}`.trim();
    return html`<div${attributes({ id: `${this.uuid}-cave`, class: classes, style, hidden })}>${slot()}</div>`;
  }
}

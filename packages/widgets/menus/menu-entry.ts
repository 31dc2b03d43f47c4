import {
  closest,
  html,
  nodeOf,
  raw,
  type Attributes,
  type Content,
  type Markup,
  type Widget,
  type WidgetKeyEvent,
} from '../../core/toolkit.js';
import { LabelImageWidget } from '../base/label-image-widget.js';

export function menubarOf(widget: Widget): Widget | null {
  return closest(widget, ({ spec_ }) => spec_.tag === 'menubar');
}

/** The base of the rows of a menu: `menu` and `menuitem`. */
export class MenuEntry extends LabelImageWidget {
  /** True directly in a menubar. */
  isTopmost(): boolean {
    return !!this.parent && this.parent === this.getMenubar();
  }

  getMenubar(): Widget | null {
    return menubarOf(this);
  }

  override domLabel_(): string {
    const label = super.domLabel_();
    return label && html`<span class="${this.$s('text')}">${raw(label)}</span>`.text;
  }

  override focus_(): boolean {
    if (this.get('disabled')) return false;
    nodeOf(this, 'a').focus();
    return true;
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    super.doKeyDown_(event);
    if (event.stopped || event.domTarget !== this.$n('a') || !/^(Enter| )$/.test(event.key)) return;
    event.stop();
    this.activate_();
  }

  /** @internal What Enter and the space bar do. */
  activate_(): void {
    nodeOf(this, 'a').click();
  }

  /** @internal `inside` follows the label, and `after` the row. */
  drawEntry_(attributes: Attributes, inside?: Content, after?: Content): Markup {
    const control = this.controlAttrs_({
      id: `${this.uuid}-a`,
      class: `${this.$s('content')} z-option`,
      role: 'menuitem',
      tabindex: -1,
      'aria-disabled': !!this.get('disabled') && 'true',
      'aria-label': !this.getLabel() && this.getTooltiptext(),
      ...attributes,
    });
    return html`<div${this.rootAttrs_({ role: 'none' }, { control: true })}>
      <a${control}>${this.content_()}${inside}</a>
      ${after}
    </div>`;
  }
}

import type { SetOptions } from '../../catalog/base.js';
import { groupbox } from '../../catalog/widgets/windows.js';
import {
  attributes,
  defineWidget,
  html,
  storeProperty,
  withSpec,
  type Markup,
  type Widget,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { disclose, toggleOpen } from '../behaviour/disclosure.js';
import { CaptionedWidget } from './captioned-widget.js';

export class Groupbox extends withSpec(CaptionedWidget, groupbox) {
  static {
    defineWidget(groupbox, this);
  }

  override setOpen(open: boolean | null, options?: SetOptions): this {
    disclose(this, this.isOpen(), open, () => storeProperty(this, 'open', open, options));
    return this;
  }

  override showsChild_(child: Widget): boolean {
    return this.isOpen() || !!this.slotOf_(child);
  }

  override states_() {
    return [
      this.getMold() === '3d' && '3d',
      this.isOpen() ? 'open' : 'collapsed',
      this.isClosable() && 'closable',
    ];
  }

  override draw_(): Markup {
    const label = this.labelId_();
    const toggle = {
      id: `${this.uuid}-btn`,
      class: `${this.$s('button')} z-tool`,
      'aria-expanded': `${this.isOpen()}`,
      'aria-controls': `${this.uuid}-cave`,
      'aria-labelledby': label,
    };
    const header = html`<div${this.partAttrs_('header', 'header')}>
      ${this.isClosable() && html`<button type="button"${attributes(toggle)}></button>`}
      ${this.drawHeading_()}
    </div>`;
    return html`<div${this.rootAttrs_({ role: 'group', 'aria-labelledby': label })}>
      ${label && header}
      ${this.drawContent_(this.getContentSclass(), this.getContentStyle(), !this.isOpen())}
    </div>`;
  }

  override doClick_(event: WidgetPointerEvent): void {
    const isOnHeader =
      event.target === this.caption ||
      (event.target === this && this.$n('header')?.contains(event.domTarget));
    if (isOnHeader && this.isClosable()) toggleOpen(this);
    super.doClick_(event);
  }
}

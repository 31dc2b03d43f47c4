import type { SetOptions } from '../../catalog/base.js';
import { panel } from '../../catalog/widgets/windows.js';
import {
  attributes,
  childrenOf,
  defineWidget,
  html,
  slot,
  storeProperty,
  withSpec,
  type Markup,
  type Widget,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { disclose, toggleOpen } from '../behaviour/disclosure.js';
import { Frame } from './frame.js';
import { Panelchildren } from './panelchildren.js';

/** Its toolbars stand above or below the content, in the order of the children. */
export class Panel extends withSpec(Frame, panel) {
  static {
    defineWidget(panel, this);
  }

  get panelchildren(): Panelchildren | undefined {
    return childrenOf(this).find((child) => child instanceof Panelchildren);
  }

  /** Adds a toolbar above the content (`tbar`), right below it (`bbar`) or at the foot (`fbar`). */
  addToolbar(name: 'tbar' | 'bbar' | 'fbar', toolbar: Widget): boolean {
    const places = { tbar: this.firstChild, bbar: this.panelchildren?.nextSibling, fbar: null };
    return this.insertBefore(toolbar, places[name]);
  }

  isFramable(): boolean {
    return this.getBorder().startsWith('rounded');
  }

  override setOpen(open: boolean | null, options?: SetOptions): this {
    disclose(this, this.isOpen(), open, () => storeProperty(this, 'open', open, options));
    return this;
  }

  override showsChild_(child: Widget): boolean {
    return this.isOpen() || !!this.slotOf_(child);
  }

  override isFloating_(): boolean {
    return this.isFloatable();
  }

  override canMove_(): boolean {
    return this.isMovable() && super.canMove_();
  }

  override canResize_(): boolean {
    return this.isOpen() && super.canResize_();
  }

  override getCaveNode(): HTMLElement | null {
    return this.$n('body');
  }

  override states_() {
    return [!this.isFramable() && 'noframe', !this.isOpen() && 'collapsed', ...super.states_()];
  }

  override draw_(): Markup {
    const isOpen = this.isOpen();
    const header = this.drawHeader_(
      this.isCollapsible() && this.drawTool_('exp', 'expand', isOpen ? 'collapse' : 'expand'),
    );
    return this.drawFrame_([
      header && html`<div${this.partAttrs_('head', 'head')}>${header}</div>`,
      html`<div${this.partAttrs_('body', 'body')}${attributes({ hidden: !isOpen })}>${slot()}</div>`,
    ]);
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    if (event.domTarget !== this.$n('exp')) return super.doClick_(event, popupOnly);
    toggleOpen(this);
  }
}

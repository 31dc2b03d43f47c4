import { menu } from '../../catalog/widgets/menus.js';
import {
  defineWidget,
  html,
  nodeOf,
  raw,
  slot,
  withSpec,
  type Markup,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { openPopup, type PopupOptions } from '../behaviour/anchored-popup.js';
import { logicalKey } from '../behaviour/roving-focus.js';
import { MenuEntry } from './menu-entry.js';
import type { OpenOptions } from './popup-reference.js';
import { Popup } from './popup.js';

export class Menu extends withSpec(MenuEntry, menu) {
  /** @internal Set while `content` is shown. */
  declare closeContent_: (() => void) | undefined;
  /** @internal The mouse has opened it in passing, so the click that follows is not meant to close it. */
  declare openedByHover_: boolean | undefined;

  static {
    defineWidget(menu, this);
  }

  get menupopup(): Popup | null {
    return this.firstChild instanceof Popup ? this.firstChild : null;
  }

  isOpen(): boolean {
    return !!(this.closeContent_ || this.menupopup?.isOpen());
  }

  open(options?: OpenOptions): void {
    if (!this.desktop || this.isDisabled()) return;
    if (this.isOpen()) return this.menupopup?.takeFocus_(options?.focus);
    this.openedByHover_ = false;
    if (options?.focus !== false) this.focus_();
    if (this.menupopup) return this.menupopup.open(null, null, null, { sendOnOpen: true, ...options });
    if (!this.getContent()) return;
    const onClose = () => {
      this.closeContent_ = undefined;
      this.repaint_();
    };
    this.closeContent_ = openPopup(this, nodeOf(this, 'pp'), { ...this.dropdownPlace_(), onClose });
    this.repaint_();
  }

  close(): void {
    this.closeContent_?.();
    this.menupopup?.close({ sendOnOpen: true });
  }

  /** @internal True in a horizontal menubar. */
  dropsDown_(): boolean {
    return this.parent?.get('orient') === 'horizontal';
  }

  /** @internal */
  dropdownPlace_(): PopupOptions {
    const anchor = nodeOf(this, 'a');
    return { anchor, opener: anchor, position: this.dropsDown_() ? 'after_start' : 'end_before', gap: 2 };
  }

  /** @internal */
  dropdownToggled_(): void {
    this.repaint_();
  }

  override states_() {
    return [this.isDisabled() && 'disabled', this.isOpen() && 'selected'];
  }

  override draw_(): Markup {
    const content = this.getContent();
    return this.drawEntry_(
      { 'aria-haspopup': 'menu', 'aria-expanded': `${this.isOpen()}` },
      html`<span${this.partAttrs_('icon', 'icon')}></span>`,
      [content && html`<div id="${this.uuid}-pp" class="z-floating z-popup">${raw(content)}</div>`, slot()],
    );
  }

  override afterPaint_(): void {
    if (this.isDisabled() || (this.closeContent_ && !this.getContent())) this.close();
  }

  /** With a listener of `onClick` it has two parts: the label is a command, and the arrow opens. */
  override doClick_(event: WidgetPointerEvent): void {
    if (this.isDisabled() || !nodeOf(this, 'a').contains(event.domTarget)) return;
    if (this.isListen('onClick') && event.domTarget !== this.$n('icon')) this.fireX(event);
    else if (this.isOpen() && this.isTopmost() && !this.openedByHover_) this.close();
    else this.open();
    this.openedByHover_ = false;
    if (!event.stopped) super.doClick_(event, true);
  }

  override activate_(): void {
    if (this.isListen('onClick')) super.activate_();
    else this.open({ focus: 'first' });
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const opens = this.dropsDown_() ? /^Arrow(Down|Up)/ : /^ArrowRight/;
    if (event.domTarget !== this.$n('a') || !opens.test(logicalKey(event))) return super.doKeyDown_(event);
    this.open({ focus: event.key === 'ArrowUp' ? 'last' : 'first' });
    event.stop();
  }
}

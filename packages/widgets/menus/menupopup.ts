import { menupopup } from '../../catalog/widgets/menus.js';
import {
  defineWidget,
  nodeOf,
  withSpec,
  type Attributes,
  type Widget,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { logicalKey } from '../behaviour/roving-focus.js';
import { menubarOf } from './menu-entry.js';
import {
  closeMenus,
  entriesOf,
  entryAround,
  entryForKey,
  hoverEntry,
  openMenuOf,
} from './menu-navigation.js';
import { Menu } from './menu.js';
import type { OpenOptions } from './popup-reference.js';
import { Popup } from './popup.js';

/** The time that the mouse may spend on other items on its way into an open submenu. */
const GRACE = 250;

export class Menupopup extends withSpec(Popup, menupopup) {
  /** @internal */
  declare hoverTimer_: ReturnType<typeof setTimeout> | undefined;

  static {
    defineWidget(menupopup, this);
  }

  getMenubar(): Widget | null {
    return menubarOf(this);
  }

  override roleAttrs_(): Attributes {
    const { parent } = this;
    return { role: 'menu', tabindex: 0, 'aria-labelledby': parent instanceof Menu && `${parent.uuid}-a` };
  }

  override takeFocus_(focus: OpenOptions['focus']): void {
    const entry = focus && entriesOf(this).at(focus === 'last' ? -1 : 0);
    if (entry) entry.focus_();
    else if (focus !== false) nodeOf(this).focus();
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const { parent } = this;
    if (event.target === this || event.target.parent === this) {
      const entry = entryForKey(this, event);
      const goesBack = logicalKey(event) === 'ArrowLeft' && parent instanceof Menu && !parent.dropsDown_();
      // The browser then moves on from where the menu was opened.
      if (event.key === 'Tab') closeMenus(this);
      if (goesBack) parent.close();
      entry?.focus_();
      if (entry || goesBack) return event.stop();
    }
    super.doKeyDown_(event);
  }

  /** Not `doMouseOver_`, which also comes when keys scroll or open a menu under a resting mouse. */
  override doMouseMove_(event: WidgetPointerEvent): void {
    const entry = entryAround(this, event.target);
    const isOnDisabled = event.target.parent === this && event.target.get('disabled');
    const hover = () => {
      if (isOnDisabled) openMenuOf(this)?.close();
      else if (this.isOpen() && entry?.parent === this) hoverEntry(entry, true);
    };
    clearTimeout(this.hoverTimer_);
    if (openMenuOf(this)) this.hoverTimer_ = setTimeout(hover, GRACE);
    else hover();
    super.doMouseMove_(event);
  }

  /** Some systems send the event of the menu key when the menu has the focus already. */
  override doRightClick_(event: WidgetPointerEvent): void {
    event.stop({ dom: true });
    super.doRightClick_(event);
  }
}

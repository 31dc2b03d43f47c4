import type { SetOptions } from '../../catalog/base.js';
import { nav } from '../../catalog/widgets/navigation.js';
import {
  afterPass,
  childrenOf,
  defineWidget,
  html,
  nodeOf,
  partOf,
  slot,
  storeProperty,
  withSpec,
  type Markup,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { LabelImageWidget } from '../base/label-image-widget.js';
import { openPopup } from '../behaviour/anchored-popup.js';
import { disclose, toggleOpen } from '../behaviour/disclosure.js';
import { controlAttributes, drawEntry, isTopLevel, navbarOf } from './entries.js';

const dropdownOf = partOf((): { close?: () => void } => ({}));

/** A group of a navbar's entries that opens and closes. */
export class Nav extends withSpec(LabelImageWidget, nav) {
  static {
    defineWidget(nav, this);
  }

  override setOpen(open: boolean | null, options?: SetOptions): this {
    disclose(this, this.isOpen(), open ?? false, () => storeProperty(this, 'open', open, options));
    return this;
  }

  /** True where its entries float, since a row or a column of icons has no room for them. */
  isDropdown_(): boolean {
    return (
      isTopLevel(this) && (this.parent?.get('orient') === 'horizontal' || !!this.parent?.get('collapsed'))
    );
  }

  /** Opens or closes as the user does. */
  toggle_(open: boolean): void {
    if (open === this.isOpen()) return;
    const others = open && this.parent && navbarOf(this)?.get('autoclose') ? childrenOf(this.parent) : [];
    for (const other of others) if (other instanceof Nav) other.toggle_(false);
    toggleOpen(this, open);
  }

  override showsChild_(): boolean {
    return this.isOpen();
  }

  override states_() {
    return [this.isOpen() && 'open'];
  }

  override draw_(): Markup {
    const own = {
      ...controlAttributes(this),
      'aria-expanded': `${this.isOpen()}`,
      'aria-controls': `${this.uuid}-cave`,
    };
    return html`<li${this.rootAttrs_({}, { control: true })}>
      <button type="button"${this.controlAttrs_(own)}>${drawEntry(this)}</button>
      <ul id="${this.uuid}-cave" class="${this.$s('list')}${this.isDropdown_() && ' z-floating'}">${slot()}</ul>
    </li>`;
  }

  override afterPaint_(): void {
    afterPass(() => this.desktop && syncDropdown(this));
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    if (event.target !== this) return void this.parent?.doClick_(event);
    if (this.$n('real')?.contains(event.domTarget)) this.toggle_(!this.isOpen());
    super.doClick_(event, popupOnly);
  }
}

function syncDropdown(widget: Nav): void {
  const dropdown = dropdownOf(widget);
  if (!widget.isOpen() || !widget.isDropdown_()) return dropdown.close?.();
  dropdown.close ??= openPopup(widget, nodeOf(widget, 'cave'), {
    anchor: nodeOf(widget, 'real'),
    position: widget.parent?.get('orient') === 'horizontal' ? 'after_start' : 'end_before',
    onClose(cause) {
      dropdown.close = undefined;
      if (cause !== 'closed' && cause !== 'unbound') widget.toggle_(false);
    },
  });
}

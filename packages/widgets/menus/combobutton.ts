import { combobutton } from '../../catalog/widgets/menus.js';
import {
  afterPass,
  attributes,
  defineWidget,
  html,
  nodeOf,
  relatedNode,
  slot,
  withSpec,
  type Markup,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import type { PopupOptions } from '../behaviour/anchored-popup.js';
import { Button } from '../buttons/button.js';
import { closeOnceLeft } from './autodrop.js';
import type { OpenOptions } from './popup-reference.js';
import { Popup } from './popup.js';

const isOnArrow = (button: Combobutton, { domTarget }: WidgetPointerEvent) =>
  nodeOf(button, 'btn').contains(domTarget);

/** A button with a second one beside it that drops its child down. */
export class Combobutton extends withSpec(Button, combobutton) {
  static {
    defineWidget(combobutton, this);
  }

  getDropdown(): Popup | null {
    return this.firstChild instanceof Popup ? this.firstChild : null;
  }

  open(options?: OpenOptions): void {
    const dropdown = this.getDropdown();
    if (dropdown?.isOpen()) dropdown.takeFocus_(options?.focus);
    else if (!this.isDisabled()) dropdown?.open(null, null, null, options);
  }

  close(options?: OpenOptions): void {
    this.getDropdown()?.close(options);
  }

  /** @internal */
  dropdownPlace_(): PopupOptions {
    return { anchor: nodeOf(this), opener: this.$n(), matchWidth: true };
  }

  /** @internal */
  dropdownToggled_(firesEvent: boolean): void {
    this.setOpen(!!this.getDropdown()?.isOpen());
    if (firesEvent) this.fire('onOpen', { open: this.isOpen() });
  }

  override states_() {
    return [...super.states_(), this.isOpen() && 'open', this.getMold() === 'toolbar' && 'toolbar'];
  }

  override draw_(): Markup {
    const disabled = this.isDisabled();
    const arrow = { disabled, 'aria-label': message('more'), 'aria-expanded': `${this.isOpen()}` };
    return html`<span${this.rootAttrs_({}, { control: true })}>
      <button${this.partAttrs_('real', 'content')}${this.controlAttrs_({ type: this.getType(), disabled })}>
        <span${this.partAttrs_('txt', 'text')}>${this.content_()}</span>
      </button>
      <button type="button"${this.partAttrs_('btn', 'button')}${attributes(arrow)}>
        <span${this.partAttrs_('icon', 'icon')}></span>
      </button>
      ${slot()}
    </span>`;
  }

  override afterPaint_(): void {
    super.afterPaint_();
    afterPass(() => {
      if (!this.isOpen() || this.isDisabled()) this.close({ sendOnOpen: this.isOpen() });
      else if (!this.getDropdown()?.isOpen()) this.open();
    });
  }

  override onChildAdded_(): void {
    if (this.desktop) this.afterPaint_();
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (event.target !== this) return;
    const options = { sendOnOpen: true };
    const pointer: Partial<PointerEvent> | undefined = event.domEvent.originalEvent;
    // With `autodrop`, a tap has opened it on its way to the click.
    if (this.isOpen() && !(this.isAutodrop() && pointer?.pointerType === 'touch')) this.close(options);
    else if (!isOnArrow(this, event)) super.doClick_(event);
    else this.open({ ...options, focus: event.domEvent.detail ? undefined : 'first' });
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    if (event.target !== this || event.key !== 'ArrowDown') return super.doKeyDown_(event);
    this.open({ sendOnOpen: true, focus: 'first' });
    event.stop();
  }

  override doMouseOver_(event: WidgetPointerEvent): void {
    const entersArrow = isOnArrow(this, event) && !nodeOf(this, 'btn').contains(relatedNode(event));
    if (this.isAutodrop() && entersArrow) this.open({ sendOnOpen: true, focus: false });
    super.doMouseOver_(event);
  }

  override doMouseOut_(event: WidgetPointerEvent): void {
    if (this.isAutodrop()) closeOnceLeft(this, () => this.close({ sendOnOpen: true }));
    super.doMouseOut_(event);
  }
}

import { comboWidget } from '../../catalog/widgets/combos.js';
import {
  afterPass,
  attributes,
  defineWidget,
  html,
  isComposing,
  nodeOf,
  slot,
  wake,
  withSpec,
  type Attributes,
  type Content,
  type Markup,
  type Widget,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { openPopup, type CloseCause } from '../behaviour/anchored-popup.js';
import { fieldButton, fieldWithButtons, isOnPart, keepFocusInInput } from '../inputs/field-buttons.js';
import { InputWidget } from '../inputs/input-widget.js';

export interface OpenOptions {
  /** Fires `onOpen`, as when the user does it. */
  sendOnOpen?: boolean;
  /** Puts the focus into the input. */
  focus?: boolean;
}

export const BY_USER: OpenOptions = { sendOnOpen: true };

/** `zul.inp.ComboWidget`: a text field with a popup. */
export class ComboWidget extends withSpec(InputWidget, comboWidget) {
  /** Set while the popup shows. */
  declare closePopup_: (() => void) | undefined;

  static {
    defineWidget(comboWidget, this);
  }

  open(options?: OpenOptions): void {
    this.changeOpen_(true, options);
  }

  close(options?: OpenOptions): void {
    this.changeOpen_(false, options);
  }

  changeOpen_(open: boolean, { sendOnOpen, focus }: OpenOptions = {}): void {
    if (focus) this.focus();
    if (open === this.isOpen() || (open && this.isDisabled())) return;
    this.setOpen(open);
    if (sendOnOpen) this.fire('onOpen', { open, value: this.getText() });
  }

  override states_() {
    return [...super.states_(), this.isOpen() && 'open'];
  }

  override inputAttrs_(): Attributes {
    return {
      type: this.getType(),
      role: 'combobox',
      autocomplete: 'off',
      'aria-expanded': String(this.isOpen()),
      ...super.inputAttrs_(),
    };
  }

  popupAttrs_(): Attributes {
    return {};
  }

  popupContent_(): Content {
    return slot();
  }

  override draw_(): Markup {
    const width = this.getPopupWidth().replace(/^([\d.]+)%$/, 'calc(var(--z-anchor-width) * $1 / 100)');
    const popup = attributes({ style: width && `width:${width};min-width:0`, ...this.popupAttrs_() });
    return fieldWithButtons(this, [
      this.isButtonVisible() && fieldButton(this, message('openList'), {}, this.getIconSclass()),
      html`<div id="${this.uuid}-pp" class="z-floating ${this.$s('popup')}"${popup}>${this.popupContent_()}</div>`,
    ]);
  }

  override getCaveNode(): HTMLElement | null {
    return this.$n('cave') ?? this.$n('pp');
  }

  override showsChild_(): boolean {
    return this.isOpen();
  }

  override afterPaint_(): void {
    super.afterPaint_();
    afterPass(() => this.desktop && this.syncPopup_());
  }

  syncPopup_(): void {
    if (!this.isOpen() || this.isDisabled()) return this.closePopup_?.();
    if (this.firstChild) wake(this.firstChild);
    this.closePopup_ ??= openPopup(this, this.getPopupNode_(), {
      anchor: nodeOf(this),
      matchWidth: true,
      onClose: (cause) => this.afterClose_(cause),
    });
  }

  /** A popup that goes with a redraw comes back after it. */
  afterClose_(cause: CloseCause): void {
    this.closePopup_ = undefined;
    if (cause !== 'unbound') this.close(BY_USER);
  }

  override takeOver_(predecessor: Widget): void {
    super.takeOver_(predecessor);
    if (predecessor instanceof ComboWidget && predecessor.isOpen()) this.setOpen(true);
  }

  override doMouseDown_(event: WidgetPointerEvent): void {
    keepFocusInInput(this, event);
    super.doMouseDown_(event);
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (isOnPart(this, event) || (this.isReadonly() && isOnPart(this, event, 'real')))
      this.changeOpen_(!this.isOpen(), BY_USER);
    super.doClick_(event);
  }

  override doInput_(_event?: WidgetDomEvent): void {
    if (this.isAutodrop()) this.open(BY_USER);
    super.doInput_();
  }

  /** Acts on a key in the input, and returns whether that uses it up. */
  takeKey_({ key, altKey }: WidgetKeyEvent): boolean {
    if (altKey && /^Arrow(Up|Down)$/.test(key)) this.changeOpen_(!this.isOpen(), BY_USER);
    else if (key === 'Enter' && this.isOpen()) {
      this.close(BY_USER);
      this.updateChange_();
    } else return false;
    return true;
  }

  enterPressed_(event: WidgetKeyEvent): void {
    if (this.takeKey_(event)) event.stop();
  }

  getPopupNode_(): HTMLElement {
    return nodeOf(this, 'pp');
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    if (event.target === this && !isComposing(event)) {
      if (event.key === 'Enter') this.enterPressed_(event);
      else if (this.takeKey_(event)) event.stop();
    }
    if (!event.stopped) super.doKeyDown_(event);
  }
}

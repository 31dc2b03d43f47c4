import {
  activeElement,
  builtIn,
  html,
  slot,
  type Attributes,
  type Markup,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { instantOn, message } from '../../values/index.js';
import { openPopup, type CloseCause } from '../behaviour/anchored-popup.js';
import { fieldButton, fieldWithButtons, isOnPart, keepFocusInInput } from '../inputs/field-buttons.js';
import { calendarMarkup } from './calendar-markup.js';
import { CalendarView, type Level } from './calendar-view.js';
import { Timebox } from './timebox.js';
import { ZoneLayer } from './zone-layer.js';

/** A `readonly` datebox takes no typing, but its calendar works. While that is open, a timebox may be its child. */
export class Datebox extends ZoneLayer {
  declare view_: CalendarView | undefined;
  declare closePopup_: (() => void) | undefined;

  static {
    builtIn(this);
  }

  open(): void {
    this.setOpen(true);
  }

  close(): void {
    this.setOpen(false);
  }

  /** Opens or closes the popup for the user. */
  toggle_(open: boolean): void {
    if (open === this.isOpen()) return;
    this.getInputNode()!.focus({ preventScroll: true });
    this.setOpen(open);
    this.view_?.focus();
    this.fire('onOpen', { open });
  }

  showsPopup_(): boolean {
    return this.isOpen() && !this.isDisabled();
  }

  /** The date that the popup works on. */
  shownDate_(): Date | null {
    return (this.typedValue_() as Date | null) ?? this._value ?? this.getDefaultDateTime();
  }

  override states_() {
    return [...super.states_(), this.showsPopup_() && 'open'];
  }

  override inputAttrs_(): Attributes {
    const popup = { 'aria-expanded': `${this.showsPopup_()}`, 'aria-controls': `${this.uuid}-pp` };
    return { role: 'combobox', 'aria-haspopup': 'dialog', ...popup, ...super.inputAttrs_() };
  }

  override draw_(): Markup {
    const view = this.showsPopup_()
      ? (this.view_ ??= new CalendarView(this, this.shownDate_(), this.getSelectLevel() as Level))
      : (this.view_ = undefined);
    const label = message('chooseDate');
    return fieldWithButtons(this, [
      this.isButtonVisible() && fieldButton(this, label),
      html`<span id="${this.uuid}-pp" class="z-floating ${this.$s('popup')}" role="dialog" aria-label="${label}" tabindex="-1">
        ${view && html`<div class="z-calendar">${calendarMarkup(view, this.typedValue_() as Date, 'z-calendar')}</div>`}
        <span${this.partAttrs_('cave', 'time')}>${slot()}</span>
        ${view && this.drawZones_()}
      </span>`,
    ]);
  }

  override propertyChanged_(name: string): void {
    if (name === 'value' || name === 'selectLevel') this.view_ = undefined;
    super.propertyChanged_(name);
  }

  override afterPaint_(): void {
    super.afterPaint_();
    const isOpen = this.showsPopup_();
    if (!isOpen) this.closePopup_?.();
    this.syncTimebox_(isOpen ? this.getTimeFormat() : '');
    if (!isOpen) return;
    const onClose = (cause: CloseCause) => this.afterClose_(cause);
    this.closePopup_ ??= openPopup(this, this.$n('pp')!, { anchor: this.$n()!, onClose });
  }

  afterClose_(cause: CloseCause): void {
    this.closePopup_ = undefined;
    if (cause === 'closed' || cause === 'unbound') return;
    // An element that is removed with the focus in it reports no blur.
    if (this.$n('pp')!.contains(activeElement())) (activeElement() as HTMLElement).blur();
    this.setOpen(false);
    this.fire('onOpen', { open: false });
  }

  syncTimebox_(format: string): void {
    let box = this.firstChild as Timebox | null;
    if (!format) return box?.detach();
    if (!box) {
      const onChange = () => box!.getValue() && this.commitDate_(box!.getValue()!);
      box = new Timebox({
        instant: true,
        attributes: { 'aria-label': message('time') },
        listeners: { onChange },
      });
      this.appendChild(box);
    }
    const { locale, timeZone } = this.formatOptions_();
    box.setFormat(format).setLocale(locale!).setTimeZone(timeZone!);
    const date = this.shownDate_() ?? instantOn(this.view_!.cursor, null, timeZone);
    if (+date !== +box.getValue()! && !box.isEdited_()) box.setValue(date);
  }

  pickDay_(day: Date): void {
    this.toggle_(false);
    this.commitDate_(instantOn(day, this.shownDate_(), this.formatOptions_().timeZone));
  }

  override doInput_(event?: WidgetDomEvent): void {
    const zones = this.$n<HTMLSelectElement>('dtzones');
    if (event?.domTarget === zones) {
      const timezone = zones!.value;
      if (this.isEdited_()) this.updateChange_();
      this.setTimeZone(timezone);
      this.fire('onTimeZoneChange', { timezone });
      if (this.isClosePopupOnTimezoneChange()) this.toggle_(false);
    } else {
      super.doInput_();
      // The open calendar follows the typing.
      if (this.view_) this.view_.show(this.view_.dayAt(this.shownDate_() ?? new Date()));
    }
  }

  override doMouseDown_(event: WidgetPointerEvent): void {
    keepFocusInInput(this, event);
    super.doMouseDown_(event);
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (isOnPart(this, event, 'pp')) return this.view_?.click(event);
    if (this.isPickable_() && (isOnPart(this, event) || this.isReadonly())) this.toggle_(!this.isOpen());
    super.doClick_(event);
  }

  isPickable_(): boolean {
    return !this.isDisabled() && (this.isButtonVisible() || !this.isReadonly());
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    // Enter in the popup's timebox ends the choice, and is no `onOK`.
    if (event.key !== 'Enter' || event.target === this) return super.doKeyDown_(event);
    this.toggle_(false);
    event.stop();
  }

  override afterKeyDown_(event: WidgetKeyEvent): void {
    if (this.view_?.press(event)) return;
    const isInInput = event.domTarget === this.getInputNode();
    if (event.altKey && event.key === 'ArrowUp' && this.isOpen()) this.toggle_(false);
    else if (
      event.key === 'ArrowDown' &&
      isInInput &&
      (event.altKey || this.isOpen()) &&
      this.isPickable_()
    ) {
      this.toggle_(true);
      this.view_?.focus();
    } else {
      if (event.key === 'Enter' && isInInput) this.toggle_(false);
      return super.afterKeyDown_(event);
    }
    event.stop();
  }
}

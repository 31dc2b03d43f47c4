import type { SetOptions } from '../../catalog/base.js';
import { datebox } from '../../catalog/widgets/dates.js';
import {
  activeElement,
  attributes,
  defineWidget,
  html,
  nodeOf,
  slot,
  storeProperty,
  withSpec,
  type Attributes,
  type Markup,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { dayOrInstant, instantOn, message, patternPart, zoneAmong, zonesIn } from '../../values/index.js';
import { openPopup, type CloseCause } from '../behaviour/anchored-popup.js';
import { fieldButton, fieldWithButtons, isOnPart, keepFocusInInput } from '../inputs/field-buttons.js';
import type { FormatOptions } from '../numbers/format-widget.js';
import { inputOf } from '../inputs/input-node.js';
import { calendarMarkup } from './calendar-markup.js';
import { CalendarView } from './calendar-view.js';
import { asDate, DateField, separatorsIn } from './date-field.js';
import { Timebox } from './timebox.js';

function addTimebox(owner: Datebox): Timebox {
  const box = new Timebox({ instant: true, attributes: { 'aria-label': message('time') } });
  box.setListener('onChange', () => {
    const time = box.getValue();
    if (time) owner.commitDate_(time);
  });
  owner.appendChild(box);
  return box;
}

/** A `readonly` datebox takes no typing, but its calendar works. While that is open, a timebox may be its child. */
export class Datebox extends withSpec(DateField, datebox) {
  declare view_: CalendarView | undefined;
  declare closePopup_: (() => void) | undefined;

  static {
    defineWidget(datebox, this);
  }

  // ---- The value: a day, or an instant in one of its time zones

  override formatOptions_(): FormatOptions {
    return {
      ...super.formatOptions_(),
      timeZone: zoneAmong(this.getTimeZone(), this.getDisplayedTimeZones()),
      lenient: this.isLenient() && !this.isStrictDate(),
    };
  }

  getDateFormat(): string {
    return patternPart('date', this.formatOptions_());
  }

  getTimeFormat(): string {
    return patternPart('time', this.formatOptions_());
  }

  override setTimeZone(timeZone: string | null, options?: SetOptions): this {
    this.checkOptions_({ timeZone: String(timeZone ?? '') });
    return storeProperty(this, 'timeZone', timeZone, options);
  }

  override setDisplayedTimeZones(zones: string | null, options?: SetOptions): this {
    for (const timeZone of zonesIn(String(zones ?? ''))) this.checkOptions_({ timeZone });
    return storeProperty(this, 'displayedTimeZones', zones, options);
  }

  /** A date as the value holds it. */
  held_(date: Date): Date {
    return this.getTimeFormat() ? date : dayOrInstant(date, this._value, this.formatOptions_().timeZone);
  }

  override coerceFromString_(text: string): unknown {
    const value = super.coerceFromString_(text);
    return value instanceof Date ? this.held_(value) : value;
  }

  /** Unless it is lenient, the user must type the separators of the format. */
  override readText_(): unknown {
    const value = super.readText_();
    if (this.isLenient() || !(value instanceof Date)) return value;
    const shown = this.coerceToString_(value);
    const wanted = separatorsIn(shown);
    const fits = separatorsIn(this.getText()).every((typed, index) => typed === (wanted[index] ?? typed));
    return fits ? value : { error: message('notDate', shown) };
  }

  /** Commits a date as if its text had been typed, so that the constraint has its say. */
  commitDate_(date: Date): void {
    this.propose_(this.held_(date));
    this.updateChange_();
    this.repaint_();
  }

  /** The classes of an icon in place of the button's own. */
  getIconSclass(): string {
    return '';
  }

  /** The text before the list of time zones. */
  getTimeZoneLabel(): string {
    return '';
  }

  drawZones_(): Markup | false {
    const zones = zonesIn(this.getDisplayedTimeZones());
    const { timeZone } = this.formatOptions_();
    const own = attributes({ 'aria-label': message('timeZone'), disabled: this.isTimeZonesReadonly() });
    const options = zones.map(
      (zone) => html`<option${attributes({ selected: zone === timeZone })}>${zone}</option>`,
    );
    return (
      zones.length > 0 &&
      html`${this.getTimeZoneLabel()}<select id="${this.uuid}-dtzones" class="z-field ${this.$s('timezone')}" ${own}>${options}</select>`
    );
  }

  // ---- The popup

  open(): void {
    this.setOpen(true);
  }

  close(): void {
    this.setOpen(false);
  }

  /** Opens or closes the popup for the user. */
  toggle_(open: boolean): void {
    if (open === this.isOpen()) return;
    inputOf(this).focus({ preventScroll: true });
    this.setOpen(open);
    this.view_?.focus();
    this.fire('onOpen', { open });
  }

  showsPopup_(): boolean {
    return this.isOpen() && !this.isDisabled();
  }

  /** The date that the popup works on. */
  shownDate_(): Date | null {
    return asDate(this.typedValue_()) ?? this._value ?? this.getDefaultDateTime();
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
      ? (this.view_ ??= new CalendarView(this, this.shownDate_(), this.getSelectLevel()))
      : (this.view_ = undefined);
    const label = message('chooseDate');
    return fieldWithButtons(this, [
      this.isButtonVisible() && fieldButton(this, label, {}, this.getIconSclass()),
      html`<span id="${this.uuid}-pp" class="z-floating ${this.$s('popup')}" role="dialog" aria-label="${label}" tabindex="-1">
        ${view && html`<div class="z-calendar">${calendarMarkup(view, asDate(this.typedValue_()), 'z-calendar')}</div>`}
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
    this.closePopup_ ??= openPopup(this, nodeOf(this, 'pp'), { anchor: nodeOf(this), onClose });
  }

  afterClose_(cause: CloseCause): void {
    this.closePopup_ = undefined;
    if (cause === 'closed' || cause === 'unbound') return;
    // An element that is removed with the focus in it reports no blur.
    if (this.$n('pp')?.contains(activeElement())) activeElement()?.blur();
    this.setOpen(false);
    this.fire('onOpen', { open: false });
  }

  syncTimebox_(format: string): void {
    if (!format) return this.firstChild?.detach();
    const box = this.firstChild instanceof Timebox ? this.firstChild : addTimebox(this);
    const { locale = null, timeZone } = this.formatOptions_();
    box
      .setFormat(format)
      .setLocale(locale)
      .setTimeZone(timeZone ?? null);
    const date = this.shownDate_() ?? (this.view_ && instantOn(this.view_.cursor, null, timeZone));
    if (date && date.getTime() !== box.getValue()?.getTime() && !box.isEdited_()) box.setValue(date);
  }

  pickDay_(day: Date): void {
    this.toggle_(false);
    this.commitDate_(instantOn(day, this.shownDate_(), this.formatOptions_().timeZone));
  }

  override doInput_(event?: WidgetDomEvent): void {
    const zones = this.$n<HTMLSelectElement>('dtzones');
    if (zones && event?.domTarget === zones) {
      const timezone = zones.value;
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

  enterPressed_(_event: WidgetKeyEvent): void {
    this.toggle_(false);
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
      if (event.key === 'Enter' && isInInput) this.enterPressed_(event);
      return super.afterKeyDown_(event);
    }
    event.stop();
  }
}

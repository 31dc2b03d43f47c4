import type { SetOptions } from '../../catalog/base.js';
import { daterangebox } from '../../catalog/widgets/pickers.js';
import {
  afterPass,
  defineWidget,
  html,
  storeProperty,
  withSpec,
  type Attributes,
  type Markup,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { dateBound, dayAt, formatDate, isoDay, message, type ConstraintContext } from '../../values/index.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { dayRange, daysOf, formatDayRange, parseDayRange } from '../../values/picked-values.js';
import { changeOpen, syncPopup } from '../behaviour/field-popup.js';
import { calendarMarkup } from '../dates/calendar-markup.js';
import { CalendarView } from '../dates/calendar-view.js';
import { fieldButton, fieldWithButtons, isOnPart, keepFocusInInput } from '../inputs/field-buttons.js';
import { FormatWidget, valueOrRefusal, type FormatOptions } from '../numbers/format-widget.js';

/** Two days that are typed, or picked one after the other in a calendar. */
export class Daterangebox extends withSpec(FormatWidget, daterangebox) {
  declare view_: CalendarView | undefined;
  /** The day that was picked first, while the second is awaited. */
  declare anchor_: Date | undefined;

  static {
    defineWidget(daterangebox, this);
  }

  override setValue(value: string | readonly (string | Date)[] | null, options?: SetOptions): this {
    return storeProperty(this, 'value', dayRange(value), options);
  }

  getBegin(): Date | null {
    return daysOf(this.getValue())[0] ?? null;
  }

  getEnd(): Date | null {
    return daysOf(this.getValue())[1] ?? null;
  }

  override checkOptions_(options: FormatOptions): void {
    formatDate(new Date(), options);
  }

  override coerceToString_(value: unknown): string {
    return formatDayRange(value, this.formatOptions_());
  }

  override coerceFromString_(text: string): unknown {
    return valueOrRefusal(parseDayRange(text, this.formatOptions_()));
  }

  override constraintContext_(): ConstraintContext {
    return { writeBound: (bound) => dateBound(bound, this.formatOptions_()) };
  }

  override validate_(value: unknown): string | undefined {
    const [first = null, last = null] = daysOf(value);
    return super.validate_(first) ?? super.validate_(last);
  }

  pickDay_(day: Date): void {
    if (!this.anchor_) {
      this.anchor_ = day;
      return this.repaint_();
    }
    this.propose_([this.anchor_, day].map(isoDay).sort().join('/'));
    this.updateChange_();
    changeOpen(this, false);
  }

  override propertyChanged_(name: string): void {
    if (name === 'open') this.view_ = this.anchor_ = undefined;
    super.propertyChanged_(name);
  }

  override states_() {
    return [...super.states_(), this.isOpen() && 'open'];
  }

  override inputAttrs_(): Attributes {
    return {
      role: 'combobox',
      'aria-haspopup': 'dialog',
      'aria-expanded': String(this.isOpen()),
      'aria-controls': `${this.uuid}-pp`,
      ...super.inputAttrs_(),
    };
  }

  override draw_(): Markup {
    if (this.isOpen()) this.view_ ??= new CalendarView(this, this.getBegin());
    const prompt = optionalMessage(this.anchor_ ? 'range.end' : 'range.start');
    const content =
      this.view_ &&
      html`<div class="z-calendar">${calendarMarkup(this.view_, null, 'z-calendar')}</div>
        <div class="${this.$s('prompt')}" role="status">${`${prompt}…`}</div>`;
    return fieldWithButtons(this, [
      fieldButton(this, message('chooseDate')),
      html`<div id="${this.uuid}-pp" class="z-floating ${this.$s('popup')}" role="dialog" tabindex="-1" aria-label="${message('chooseDate')}">${content}</div>`,
    ]);
  }

  override afterPaint_(): void {
    super.afterPaint_();
    this.markRange_(this.view_?.cursor);
    syncPopup(this, false);
  }

  /** Marks the value's days, or those from the first pick to `candidate`. */
  markRange_(candidate: Date | undefined): void {
    const ends = this.anchor_
      ? [this.anchor_, candidate ?? this.anchor_]
      : daysOf(this.getValue()).map((day) => dayAt(day));
    const [first = NaN, last = NaN] = ends.map(Number).sort((one, other) => one - other);
    for (const cell of this.$n('pp')?.querySelectorAll<HTMLElement>('[data-day]') ?? []) {
      const day = this.view_?.level === 'day' ? Number(cell.dataset.day) : NaN;
      cell.setAttribute('aria-selected', String(day >= first && day <= last));
      cell.classList.remove('z-calendar-selected');
      cell.classList.toggle('z-daterangebox-end', day === first || day === last);
    }
  }

  toggle_(): void {
    changeOpen(this, !this.isOpen());
    afterPass(() => this.view_?.focus());
  }

  override doMouseOver_(event: WidgetPointerEvent): void {
    const day = event.domTarget.closest<HTMLElement>('[data-day]')?.dataset.day;
    if (day) this.markRange_(new Date(+day));
    super.doMouseOver_(event);
  }

  override doMouseDown_(event: WidgetPointerEvent): void {
    keepFocusInInput(this, event);
    super.doMouseDown_(event);
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (isOnPart(this, event)) this.toggle_();
    else this.view_?.click(event);
    super.doClick_(event);
  }

  override afterKeyDown_(event: WidgetKeyEvent): void {
    if (event.key === 'ArrowDown' && event.domTarget === this.getInputNode()) {
      this.toggle_();
      event.stop();
    } else if (!this.view_?.press(event)) super.afterKeyDown_(event);
  }
}

import type { SetOptions } from '../../catalog/base.js';
import { timepicker } from '../../catalog/widgets/pickers.js';
import {
  attributes,
  defineWidget,
  html,
  isComposing,
  storeProperty,
  withSpec,
  type Attributes,
  type Markup,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { dayAt, instantOf, message } from '../../values/index.js';
import { timeOfDay, timeProblem } from '../../values/picked-values.js';
import { changeOpen, syncPopup } from '../behaviour/field-popup.js';
import { itemForKey } from '../behaviour/roving-focus.js';
import { DateField } from '../dates/date-field.js';
import { fieldButton, fieldWithButtons, isOnPart } from '../inputs/field-buttons.js';
import type { FormatOptions } from '../numbers/format-widget.js';

const DAY = 86_400_000;
const millisecondsOf = (time: string) => Date.parse(`1970-01-01T${time}Z`);

/** A time that is typed, or picked from a list. */
export class Timepicker extends withSpec(DateField, timepicker) {
  /** The index of the time that the keys are on. */
  declare cursor_: number | undefined;

  static {
    defineWidget(timepicker, this);
  }

  override formatOptions_(): FormatOptions {
    const options = super.formatOptions_();
    return { ...options, format: options.format || 'short', type: 'time' };
  }

  override setTimeZone(timeZone: string | null, options?: SetOptions): this {
    this.checkOptions_({ timeZone: String(timeZone ?? '') });
    return storeProperty(this, 'timeZone', timeZone, options);
  }

  override setMin(min: string | Date | null, options?: SetOptions): this {
    return storeProperty(this, 'min', timeOfDay(min, 'timepicker.min', this.getTimeZone()), options);
  }

  override setMax(max: string | Date | null, options?: SetOptions): this {
    return storeProperty(this, 'max', timeOfDay(max, 'timepicker.max', this.getTimeZone()), options);
  }

  override validate_(value: unknown): string | undefined {
    return (
      super.validate_(value) ?? timeProblem(value, this.getMin(), this.getMax(), this.constraintContext_())
    );
  }

  /** The allowed times on the day of the value. Hours may run through midnight. */
  times_(): Date[] {
    const [zone, step] = [this.getTimeZone(), this.getInterval() * 1000];
    const day = +dayAt(this.getValue() ?? new Date(), zone);
    const [first, last] = [
      millisecondsOf(this.getMin() || '00:00'),
      millisecondsOf(this.getMax() || '23:59'),
    ];
    const length = Math.floor(((last - first + DAY) % DAY) / step) + 1;
    const times = Array.from({ length }, (_, index) => instantOf(day + ((first + index * step) % DAY), zone));
    return times.filter((time) => !this.validate_(time));
  }

  pick_(time: Date | undefined): void {
    if (time) this.propose_(time);
    this.updateChange_();
    changeOpen(this, false);
  }

  override propertyChanged_(name: string): void {
    if (name === 'open') {
      const value = this.getValue();
      const index = value && this.isOpen() ? this.times_().findIndex((time) => time >= value) : -1;
      this.cursor_ = index < 0 ? undefined : index;
    }
    super.propertyChanged_(name);
  }

  override states_() {
    return [...super.states_(), this.isOpen() && 'open'];
  }

  override inputAttrs_(): Attributes {
    return {
      role: 'combobox',
      'aria-expanded': String(this.isOpen()),
      'aria-controls': `${this.uuid}-pp`,
      'aria-activedescendant': this.cursor_ !== undefined && `${this.uuid}-time${this.cursor_}`,
      ...super.inputAttrs_(),
    };
  }

  override draw_(): Markup {
    const options = (this.isOpen() ? this.times_() : []).map((time, index) => {
      const own = attributes({
        id: `${this.uuid}-time${index}`,
        class: `z-option${index === this.cursor_ ? ' z-option-active' : ''}`,
        'data-time': +time,
        'aria-selected': String(+time === this.getValue()?.getTime()),
      });
      return html`<span role="option"${own}>${this.coerceToString_(time)}</span>`;
    });
    return fieldWithButtons(this, [
      this.isButtonVisible() && fieldButton(this, message('openList')),
      html`<div id="${this.uuid}-pp" class="z-floating ${this.$s('popup')}" role="listbox" aria-label="${message('time')}">${options}</div>`,
    ]);
  }

  override afterPaint_(): void {
    super.afterPaint_();
    syncPopup(this);
  }

  /** As in a datebox, `readonly` bars only the typing while the button shows. */
  canPick_(): boolean {
    return !this.isDisabled() && (this.isButtonVisible() || !this.isReadonly());
  }

  override doMouseDown_(event: WidgetPointerEvent): void {
    if (!isOnPart(this, event, 'real')) event.domEvent.preventDefault();
    super.doMouseDown_(event);
  }

  override doClick_(event: WidgetPointerEvent): void {
    const time = event.domTarget.closest<HTMLElement>('[data-time]')?.dataset.time;
    this.focus();
    if (time) this.pick_(new Date(+time));
    else if (this.canPick_()) changeOpen(this, !isOnPart(this, event) || !this.isOpen());
    super.doClick_(event);
  }

  override doInput_(): void {
    changeOpen(this, false);
    super.doInput_();
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const isArrow = /^Arrow(Up|Down)$/.test(event.key) && this.canPick_();
    if (isComposing(event) || !(isArrow || (event.key === 'Enter' && this.isOpen())))
      return super.doKeyDown_(event);
    const times = this.times_();
    const active = times[this.cursor_ ?? -1];
    if (!isArrow) this.pick_(active);
    else if (!this.isOpen() || event.altKey) changeOpen(this, !this.isOpen());
    else {
      const next = itemForKey(event, times, active);
      this.cursor_ = next && times.indexOf(next);
      this.repaint_();
    }
    event.stop();
  }
}

import type { SetOptions, ValueTypes } from '../../catalog/base.js';
import { calendar } from '../../catalog/widgets/dates.js';
import {
  defineWidget,
  ensurePackage,
  html,
  storeProperty,
  withSpec,
  type Callbacks,
  type Desktop,
  type Markup,
  type Skipper,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import {
  dayAt,
  dayOrInstant,
  formatDate,
  instantOn,
  isoDay,
  type Constraint,
  type DateOptions,
} from '../../values/index.js';
import { ZulWidget } from '../base/zul-widget.js';
import { constraintOf, storedConstraint } from '../inputs/constraint.js';
import { onFormReset } from '../inputs/form-reset.js';
import { pageLocale } from '../language/page-locale.js';
import { calendarMarkup } from './calendar-markup.js';
import { CalendarView } from './calendar-view.js';
import { Renderer } from './renderer.js';

export class Calendar extends withSpec(ZulWidget, calendar) {
  declare constraint_: Constraint | undefined;
  declare view_: CalendarView | undefined;
  /** The value with which it was first shown, to which a form's reset goes back. */
  declare firstValue_: [Date | null] | undefined;

  static {
    defineWidget(calendar, this);
    ensurePackage('zul.db').Renderer = Renderer;
  }

  formatOptions_(): DateOptions {
    return { locale: this.getLocale() || pageLocale(), timeZone: this.getTimeZone() };
  }

  /** The value, or now. */
  getTime(): Date {
    return this.getValue() ?? new Date();
  }

  isOutOfRange(date: Date): boolean {
    return !!this.constraint_?.check(date, { timeZone: this.getTimeZone() });
  }

  override setConstraint(constraint: ValueTypes['code'] | null, options?: SetOptions): this {
    this.constraint_ = constraintOf(this, constraint);
    return storeProperty(this, 'constraint', storedConstraint(constraint), options);
  }

  override setLocale(locale: string | null, options?: SetOptions): this {
    formatDate(new Date(), { locale: String(locale ?? '') });
    return storeProperty(this, 'locale', locale, options);
  }

  override setTimeZone(timeZone: string | null, options?: SetOptions): this {
    formatDate(new Date(), { timeZone: String(timeZone ?? '') });
    return storeProperty(this, 'timeZone', timeZone, options);
  }

  override propertyChanged_(name: string): void {
    if (name === 'value' || name === 'timeZone') this.view_ = undefined;
    super.propertyChanged_(name);
  }

  override draw_(): Markup {
    const [value, name] = [this.getValue(), this.getName()];
    this.view_ ??= new CalendarView(this, value);
    const day = value && isoDay(dayAt(value, this.getTimeZone()));
    return html`<div${this.rootAttrs_({}, { control: true })}>
      ${calendarMarkup(this.view_, value, this.getZclass(), (own) => this.controlAttrs_(own))}
      <input${this.partAttrs_('real')} type="hidden" name="${name}" value="${day}">
    </div>`;
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    const [first] = (this.firstValue_ ??= [this.getValue()]);
    onFormReset(this, this.$n<HTMLInputElement>('real'), () => this.change_(first));
  }

  /** Takes a value for the user. */
  change_(value: Date | null): void {
    const hasChanged = value?.getTime() !== this.getValue()?.getTime();
    this.setValue(value, { force: true });
    if (hasChanged) this.fire('onChange', { value });
  }

  pickDay_(day: Date): void {
    const [before, timeZone] = [this.getValue(), this.getTimeZone()];
    this.change_(dayOrInstant(instantOn(day, before, timeZone), before, timeZone));
  }

  override focus_(): boolean {
    return !!this.view_?.focus();
  }

  override doClick_(event: WidgetPointerEvent): void {
    this.view_?.click(event);
    super.doClick_(event);
  }

  override afterKeyDown_(event: WidgetKeyEvent): void {
    if (!this.view_?.press(event)) super.afterKeyDown_(event);
  }
}

import type { SetOptions } from '../../catalog/base.js';
import { timebox } from '../../catalog/widgets/dates.js';
import {
  defineWidget,
  storeProperty,
  withSpec,
  type Markup,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { stepDate } from '../../values/index.js';
import { keepFocusInInput } from '../inputs/field-buttons.js';
import type { FormatOptions } from '../numbers/format-widget.js';
import { fieldWithSteps, stepByClick, stepByKey, stepWhileHeld } from '../numbers/stepping.js';
import { inputOf } from '../inputs/input-node.js';
import { DateField } from './date-field.js';

export class Timebox extends withSpec(DateField, timebox) {
  static {
    defineWidget(timebox, this);
  }

  override formatOptions_(): FormatOptions {
    return { ...super.formatOptions_(), type: 'time' };
  }

  override setTimeZone(timeZone: string | null, options?: SetOptions): this {
    this.checkOptions_({ timeZone: String(timeZone ?? '') });
    return storeProperty(this, 'timeZone', timeZone, options);
  }

  /** Steps the field under the caret, and selects it. An empty box gets the present time. */
  stepText_(steps: number): void {
    const value = this.typedValue_();
    if (value === undefined) return;
    const node = inputOf(this);
    if (!(value instanceof Date)) return void (node.value = this.coerceToString_(new Date()));
    const stepped = stepDate(value, node.selectionStart ?? 0, steps, this.formatOptions_());
    this.propose_(stepped.value);
    node.setSelectionRange(stepped.start, stepped.end);
  }

  override draw_(): Markup {
    return fieldWithSteps(this);
  }

  override doPointerDown_(event: WidgetPointerEvent): void {
    stepWhileHeld(this, event);
    super.doPointerDown_(event);
  }

  override doMouseDown_(event: WidgetPointerEvent): void {
    keepFocusInInput(this, event);
    super.doMouseDown_(event);
  }

  override doClick_(event: WidgetPointerEvent): void {
    stepByClick(this, event);
    super.doClick_(event);
  }

  override afterKeyDown_(event: WidgetKeyEvent): void {
    super.afterKeyDown_(event);
    stepByKey(this, event);
  }
}

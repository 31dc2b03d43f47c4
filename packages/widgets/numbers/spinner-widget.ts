import type { Attributes, Markup, WidgetKeyEvent, WidgetPointerEvent } from '../../core/toolkit.js';
import { addNumbers, NUMBER_RANGES } from '../../values/index.js';
import { keepFocusInInput } from '../inputs/field-buttons.js';
import { inputOf } from '../inputs/input-node.js';
import { NumberInputWidget } from './number-input-widget.js';
import { fieldWithSteps, stepByClick, stepByKey, stepWhileHeld } from './stepping.js';

/** The base of number fields with buttons that step. A subclass declares `step` and `buttonVisible`. */
export class SpinnerWidget extends NumberInputWidget {
  /** A step that would pass a bound is not taken, so that the numbers stay whole steps apart. */
  stepText_(steps: number): void {
    // Steps that are finer than the format add up, although a commit takes only what shows.
    const shown = this.showsProposal_() ? this.proposal_?.value : this.typedValue_();
    if (shown === undefined) return;
    const [least, most] = this.numberType_ === 'int' ? NUMBER_RANGES.int : [-Infinity, Infinity];
    const [min, max] = [this.lowest_() ?? least, this.constraint_?.max ?? most];
    const within = (number: number) => Math.min(Math.max(number, min), max);
    const step = Math.sign(steps) * Number(this.get('step'));
    let value = Number(shown);
    if (within(value) !== value) value = within(value);
    else {
      for (let left = Math.abs(steps); left--;) {
        const next: number = +addNumbers(value, step);
        if (within(next) === next) value = next;
      }
    }
    this.propose_(value);
  }

  override readText_(): unknown {
    return this.coerceFromString_(this.getText());
  }

  override inputAttrs_(): Attributes {
    const range = { 'aria-valuemin': this.lowest_(), 'aria-valuemax': this.constraint_?.max };
    return { role: 'spinbutton', ...range, ...super.inputAttrs_() };
  }

  /** Tells assistive technology the number that shows. */
  announceValue_(): void {
    const node = inputOf(this);
    const value = this.typedValue_();
    for (const [name, text] of Object.entries({ 'aria-valuenow': value, 'aria-valuetext': node.value })) {
      if (value == null) node.removeAttribute(name);
      else node.setAttribute(name, String(text));
    }
  }

  override showValue_(): void {
    super.showValue_();
    this.announceValue_();
  }

  override doInput_(): void {
    super.doInput_();
    this.announceValue_();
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

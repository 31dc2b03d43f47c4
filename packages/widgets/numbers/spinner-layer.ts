import { declareLayer } from '../../core/classes/object.js';
import type { Attributes } from '../../core/toolkit.js';
import { addNumbers, NUMBER_RANGES } from '../../values/index.js';
import { NumberInputWidget } from './number-input-widget.js';
import { stepping } from './stepping.js';

/** What `Spinner` and `Doublespinner` share. */
export class SpinnerLayer extends stepping(NumberInputWidget) {
  static {
    declareLayer(this);
  }

  /** A step that would pass a bound is not taken, so that the numbers stay whole steps apart. */
  override stepText_(steps: number): void {
    // Steps that are finer than the format add up, although a commit takes only what shows.
    let value = (this.showsProposal_() ? this.proposal_!.value : this.typedValue_()) as
      number | null | undefined;
    if (value === undefined) return;
    const [least, most] = this.numberType_ === 'int' ? NUMBER_RANGES.int : [-Infinity, Infinity];
    const [min, max] = [this.lowest_() ?? least, this.constraint_?.max ?? most];
    const within = (number: number) => Math.min(Math.max(number, min), max);
    const step = Math.sign(steps) * (this.get('step') as number);
    value ??= 0;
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
    const node = this.getInputNode()!;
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
}

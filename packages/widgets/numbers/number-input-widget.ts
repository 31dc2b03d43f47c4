import type { SetOptions } from '../../catalog/base.js';
import { numberInputWidget } from '../../catalog/widgets/numbers.js';
import { builtIn, described, type Attributes, type WidgetKeyEvent } from '../../core/toolkit.js';
import { formatNumber, parseNumber, type NumberTypes, type Numeric } from '../../values/index.js';
import { FormatWidget, valueOrRefusal, type FormatOptions } from './format-widget.js';

/** Digits, signs and marks. A point stays even in an intbox, where to drop it would turn 1.5 into 15. */
const NUMBER_CHARACTER = /[\p{N}\p{Pd}\s.,'’+−()%．，＋٫٬]/u;

/** `zul.inp.NumberInputWidget`. */
export class NumberInputWidget extends described(FormatWidget, numberInputWidget) {
  /** On the prototype of each concrete class. */
  declare numberType_: keyof NumberTypes;

  static {
    builtIn(this);
    this.prototype.numberType_ = 'double';
  }

  override formatOptions_(): FormatOptions {
    return { ...super.formatOptions_(), rounding: this.getRounding() as string };
  }

  override checkOptions_(options: FormatOptions): void {
    formatNumber(0, { format: '0', ...options });
  }

  override setRounding(rounding: unknown, options?: SetOptions): this {
    this.checkOptions_({ rounding: rounding as string });
    return super.setRounding(rounding, options);
  }

  /** The name of `rounding` in markup. */
  setRoundingMode(rounding: string | number | null): this {
    return this.setRounding(rounding);
  }

  override coerceToString_(value: unknown): string {
    return formatNumber(value as Numeric | null, this.formatOptions_());
  }

  override coerceFromString_(text: string): unknown {
    return valueOrRefusal(parseNumber(text, this.numberType_, this.formatOptions_()));
  }

  intValue(): number {
    return Math.trunc(this.doubleValue());
  }

  doubleValue(): number {
    return Number(this.get('value'));
  }

  /** The least number that the constraint allows, if it says. */
  lowest_(): number | undefined {
    return this.constraint_?.min ?? (this.constraint_?.unsigned ? 0 : undefined);
  }

  override inputAttrs_(): Attributes {
    // The number pads of phones have no minus sign.
    const pad = /int|long/.test(this.numberType_) ? 'numeric' : 'decimal';
    return { inputmode: this.lowest_()! >= 0 && pad, ...super.inputAttrs_() };
  }

  /** Drops a typed character that no number has. Pasted text is read as a whole, or refused. */
  override doKeyPress_(event: WidgetKeyEvent): void {
    const { key } = event;
    if (key.length === 1 && !event.ctrlKey && !event.metaKey && !NUMBER_CHARACTER.test(key)) {
      const exponent = this.numberType_ === 'double' ? 'e' : '';
      const letters = this.coerceToString_(1) + this.coerceToString_(-1) + exponent;
      if (!letters.toLowerCase().includes(key.toLowerCase())) event.stop({ dom: true });
    }
    super.doKeyPress_(event);
  }
}

import type { SetOptions } from '../../catalog/index.js';
import {
  formatNumber,
  numberBound,
  parseNumber,
  type BoundSide,
  type Numeric,
  type Parsed,
} from '../../values/index.js';
import { propertyOf } from '../engine/properties.js';
import type { FormatOptions } from './format-widget.js';
import { NumberInputWidgetBase } from './generated/number-input-widget.generated.js';

export class NumberInputWidget extends NumberInputWidgetBase {
  /** The value's whole part; 0 for none. */
  intValue(): number {
    return Math.trunc(this.doubleValue());
  }

  /** The value's whole part, with every digit; 0 for none. */
  longValue(): bigint {
    const value = this.getProperty('value') ?? 0;
    return BigInt(typeof value === 'number' ? Math.trunc(value) : String(value).replace(/\..*/, ''));
  }

  /** 0 for no value. */
  doubleValue(): number {
    return Number(this.getProperty('value'));
  }

  override setRounding(rounding: unknown, options?: SetOptions): this {
    this.checkOptions({ rounding: rounding as string });
    return this.assignProperty('rounding', rounding, options);
  }

  /** ZK's name for `rounding` in markup and on the server. */
  setRoundingMode(rounding: string | number | null): this {
    return this.setRounding(rounding);
  }

  getRoundingMode(): string | number {
    return (this._rounding as string | number | null) ?? 'HALF_EVEN';
  }

  protected override formatOptions(): FormatOptions {
    return { ...super.formatOptions(), rounding: this.getRoundingMode() };
  }

  protected override checkOptions(options: FormatOptions): void {
    formatNumber(0, { format: '0', ...options });
  }

  protected override write(value: unknown, options: FormatOptions): string {
    return formatNumber(value as Numeric | null, options);
  }

  protected override writeBound(bound: string, side: BoundSide): string {
    return numberBound(bound, side, this.formatOptions());
  }

  protected override read(text: string, options: FormatOptions): Parsed<unknown> {
    const { type } = propertyOf(this, 'value').spec;
    return parseNumber(text, type === 'number' ? 'double' : (type as 'int' | 'long' | 'decimal'), options);
  }
}

import type { SetOptions } from '../../catalog/base.js';
import { numberInputWidget } from '../../catalog/widgets/numbers.js';
import {
  defineWidget,
  storeProperty,
  withSpec,
  type Attributes,
  type WidgetDomEvent,
  type WidgetKeyEvent,
} from '../../core/toolkit.js';
import {
  formatNumber,
  message,
  numberBound,
  parseNumber,
  type ConstraintContext,
  type NumberTypes,
  type Numeric,
} from '../../values/index.js';
import { inputOf } from '../inputs/input-node.js';
import { FormatWidget, valueOrRefusal, type FormatOptions } from './format-widget.js';

/** Digits, signs, marks and an exponent. A point stays even in an intbox, where to drop it would turn 1.5 into 15. */
const NUMBER_CHARACTER = /[\p{N}\p{Pd}\s.,'’+−()%．，＋٫٬eE]/u;
const LONGEST_QUOTE = 24;

/** `zul.inp.NumberInputWidget`. */
export class NumberInputWidget extends withSpec(FormatWidget, numberInputWidget) {
  /** On the prototype of each concrete class. */
  declare numberType_: keyof NumberTypes;
  /** The characters that the warning names. */
  declare leftOut_: string | undefined;

  static {
    defineWidget(numberInputWidget, this);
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
    return storeProperty(this, 'rounding', rounding, options);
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
    return { inputmode: (this.lowest_() ?? -1) >= 0 && pad, ...super.inputAttrs_() };
  }

  override constraintContext_(): ConstraintContext {
    return { writeBound: (bound, side) => numberBound(bound, side, this.formatOptions_()) };
  }

  /** Whether a number in this format can have the character. */
  takesCharacter_(character: string): boolean {
    const written = this.coerceToString_(1) + this.coerceToString_(-1);
    return NUMBER_CHARACTER.test(character) || written.toLowerCase().includes(character.toLowerCase());
  }

  /** How many more characters `maxlength` lets in, in place of the selection. */
  room_(): number {
    const { value, selectionStart, selectionEnd } = inputOf(this);
    return (this.getMaxlength() || Infinity) - value.length + (selectionEnd ?? 0) - (selectionStart ?? 0);
  }

  /** What is left is another number than the user meant, so the warning outlasts the commit. */
  leaveOut_(text: string, event: WidgetDomEvent): void {
    event.stop({ dom: true });
    const earlier = this.warning_ && !this.warnedValue_ ? this.leftOut_ : '';
    this.leftOut_ = (earlier + text).slice(0, LONGEST_QUOTE);
    this.warn_(message('leftOut', this.leftOut_));
  }

  /** Text from an input method has no key presses. It is read as a whole, or refused. */
  override doKeyPress_(event: WidgetKeyEvent): void {
    const { key } = event;
    const types = key.length === 1 && !event.ctrlKey && !event.metaKey && !this.isReadonly();
    if (types && (!this.takesCharacter_(key) || this.room_() < 1)) this.leaveOut_(key, event);
    super.doKeyPress_(event);
  }

  /** The browser would cut a paste to `maxlength`, and join its lines into one number. */
  override doPaste_(event: WidgetDomEvent): void {
    const paste: Partial<ClipboardEvent> | undefined = event.domEvent.originalEvent;
    const text = paste?.clipboardData?.getData('text/plain').trimEnd() ?? '';
    if (!this.isReadonly() && (text.length > this.room_() || /\S\s*[\r\n]/.test(text)))
      this.leaveOut_(text.replace(/\s+/g, ' '), event);
    super.doPaste_(event);
  }
}

import type { SetOptions } from '../../catalog/base.js';
import { formatWidget } from '../../catalog/widgets/numbers.js';
import { defineWidget, storeProperty, withSpec, type Attributes } from '../../core/toolkit.js';
import { localeOf, type DateParseOptions, type NumberOptions, type Parsed } from '../../values/index.js';
import { InputWidget, refusalOf } from '../inputs/input-widget.js';
import { pageLocale } from '../language/page-locale.js';
import { inputOf } from '../inputs/input-node.js';

export type FormatOptions = NumberOptions & DateParseOptions;

/** What `coerceFromString_` returns for the result of a parser. */
export const valueOrRefusal = (parsed: Parsed<unknown>): unknown => (parsed.error ? parsed : parsed.value);

/** `zul.inp.FormatWidget`: an input whose text is its value by a `format` and a `locale`. */
export class FormatWidget extends withSpec(InputWidget, formatWidget) {
  /** The `text` among the first properties, which is read again once the format is known. */
  declare givenText_: string | undefined;
  /** What a step or a pick has put into the text, with the parts that the format does not show. */
  declare proposal_: { value: unknown; text: string } | undefined;

  static {
    defineWidget(formatWidget, this);
  }

  formatOptions_(): FormatOptions {
    return { format: this.getFormat(), locale: this.getLocale() || pageLocale() };
  }

  /** Throws where a setting is wrong, before it is taken. */
  checkOptions_(_options: FormatOptions): void {}

  override setFormat(format: string | null, options?: SetOptions): this {
    this.checkOptions_({ format: String(format ?? '') });
    return storeProperty(this, 'format', format, options);
  }

  override setLocale(locale: string | null, options?: SetOptions): this {
    localeOf(String(locale ?? ''));
    return storeProperty(this, 'locale', locale, options);
  }

  override setText(text: string | null): this {
    if (this.desktop) return super.setText(text);
    this.givenText_ = String(text ?? '');
    if (refusalOf(this.coerceFromString_(this.givenText_))) this.draft_ = this.givenText_;
    else super.setText(this.givenText_);
    return this;
  }

  override afterCompose_(): void {
    if (this.givenText_ === undefined) return;
    this._value = null;
    super.setText(this.givenText_);
  }

  /** Shows a value as if the user had typed it: it is not committed yet. */
  propose_(value: unknown): void {
    const node = inputOf(this);
    node.value = this.coerceToString_(value);
    this.proposal_ = { value, text: node.value };
  }

  showsProposal_(): boolean {
    return !!this.proposal_ && this.proposal_.text === this.getText();
  }

  override isEdited_(): boolean {
    return this.showsProposal_() || super.isEdited_();
  }

  override readText_(): unknown {
    return this.showsProposal_() ? this.proposal_?.value : super.readText_();
  }

  override showValue_(): void {
    this.proposal_ = undefined;
    super.showValue_();
  }

  /** The value that the text stands for, committed or not; `undefined` if it stands for none. */
  typedValue_(): unknown {
    const value = this.isEdited_() ? this.readText_() : this._value;
    return refusalOf(value) ? undefined : value;
  }

  override inputAttrs_(): Attributes {
    return { autocomplete: 'off', ...super.inputAttrs_() };
  }
}

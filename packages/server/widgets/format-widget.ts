import type { SetOptions } from '../../catalog/index.js';
import type { WidgetNode } from '../../protocol/index.js';
import {
  dateBound,
  formatDate,
  parseDate,
  type BoundSide,
  type ConstraintContext,
  type DateParseOptions,
  type NumberOptions,
  type Parsed,
} from '../../values/index.js';
import { WrongValueException } from '../engine/responses.js';
import { messagesOf } from '../language.js';
import { orRegional, renderRegional } from '../regional.js';
import { FormatWidgetBase } from './generated/format-widget.generated.js';

export type FormatOptions = NumberOptions & DateParseOptions;

/** Writes and reads its text as the browser does: as a date, unless a subclass says otherwise. */
export class FormatWidget extends FormatWidgetBase {
  static {
    this.prototype.lastSetting = 'text';
  }

  override getText(): string {
    return this.write(this.getProperty('value'), this.formatOptions());
  }

  override getRawText(): string {
    return this.write(this.getRawValue(), this.formatOptions());
  }

  /** Throws a `WrongValueException` for text that the user could not have entered either. */
  override setText(text: string | null): void {
    const { value, error } = this.read(String(text ?? ''), this.formatOptions());
    if (error) throw new WrongValueException(this, error);
    this.setProperty('value', value);
  }

  override setFormat(format: string | null, options?: SetOptions): this {
    this.checkOptions({ format: String(format ?? '') });
    return this.assignProperty('format', format, options);
  }

  override setLocale(locale: string | Intl.Locale | null, options?: SetOptions): this {
    this.checkOptions({ locale: String(locale ?? '') });
    return this.assignProperty('locale', String(locale ?? ''), options);
  }

  override toWire(name: string, value: unknown): unknown {
    return super.toWire(name, orRegional(this, name, value));
  }

  override renderProperties(node: WidgetNode): void {
    renderRegional(this, node);
  }

  protected formatOptions(): FormatOptions {
    return { format: this._format, locale: orRegional(this, 'locale', this._locale), messages: messagesOf() };
  }

  protected override constraintContext(): ConstraintContext {
    return { ...this.formatOptions(), writeBound: (bound, side) => this.writeBound(bound, side) };
  }

  protected writeBound(bound: string, _side: BoundSide): string {
    return dateBound(bound, this.formatOptions());
  }

  /** Throws where a setting is wrong, before it is taken. */
  protected checkOptions(options: FormatOptions): void {
    formatDate(new Date(), options);
  }

  protected write(value: unknown, options: FormatOptions): string {
    return formatDate(value as Date | null, options);
  }

  protected read(text: string, options: FormatOptions): Parsed<unknown> {
    return parseDate(text, { ...options, base: this.getRawValue() as Date | null });
  }
}

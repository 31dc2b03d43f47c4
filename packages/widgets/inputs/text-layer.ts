import { inputWidget } from '../../catalog/widgets/inputs.js';
import { declareLayer } from '../../core/classes/object.js';
import { described, type Callbacks, type Skipper, type Widget } from '../../core/toolkit.js';
import { isRecord, wrongType } from '../../protocol/index.js';
import { ZulWidget } from '../base/zul-widget.js';

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** The reason in a result of `coerceFromString_` that is no value. */
export const refusalOf = (value: unknown) =>
  isRecord(value) ? (value.error as string | undefined) : undefined;

/** The part of `InputWidget` that shows the value as text, and keeps what the user has typed over it. */
export class TextLayer extends described(ZulWidget, inputWidget) {
  /** Each concrete input declares it with its own type. */
  declare _value: unknown;
  /** The text that we last put into the field. Any other text there is the user's. */
  declare shownText_: string | undefined;
  /** The value or the error has moved on since `shownText_`, so that even that text must be read again. */
  declare mustReread_: boolean | undefined;
  /** The user's text, kept while there is no field to hold it. */
  declare draft_: string | undefined;

  static {
    declareLayer(this);
  }

  getInputNode(): TextControl | null {
    return this.$n('real') ?? this.$n();
  }

  getType(): string {
    return 'text';
  }

  isMultiline(): boolean {
    return false;
  }

  /** ZK's spelling of `getErrorMessage`. */
  getErrorMesssage(): string {
    return this.getErrorMessage();
  }

  /** The text of a value. */
  coerceToString_(value: unknown): string {
    return String(value ?? '');
  }

  /** The value of a text, or `{error}` with the reason why it has none. */
  coerceFromString_(text: string): unknown {
    return text;
  }

  /** The value of the present text, or `{error}`. */
  readText_(): unknown {
    return this.coerceFromString_(this.getText());
  }

  getText(): string {
    return (this.desktop ? this.getInputNode()?.value : this.draft_) ?? this.coerceToString_(this._value);
  }

  setText(text: string | null): this {
    const value = this.coerceFromString_(text ?? '');
    const refusal = refusalOf(value);
    if (refusal) throw wrongType('text', `a valid text (${refusal})`, text);
    return this.set('value', value);
  }

  select(start?: number | null, end?: number | null): void {
    const node = this.getInputNode();
    if (node?.selectionStart == null) node?.select();
    else node.setSelectionRange(start ?? 0, end ?? node.value.length);
  }

  /** True while the field holds text of the user's that is not committed, or not valid. */
  isEdited_(): boolean {
    return this.shownText_ !== undefined && this.getText() !== this.shownText_;
  }

  /** Puts the value's text into the field. */
  showValue_(): void {
    const node = this.getInputNode();
    const text = this.coerceToString_(this._value);
    if (node && node.value !== text) node.value = text;
    this.shownText_ = node?.value;
    this.mustReread_ = false;
  }

  override afterPaint_(): void {
    if (!this.isEdited_() && !this.mustReread_) this.showValue_();
    if (this.draft_ !== undefined) this.getInputNode()!.value = this.draft_;
    this.draft_ = undefined;
  }

  override formValue_(): unknown {
    const value = this.isEdited_() ? this.readText_() : this._value;
    return refusalOf(value) ? this.getText() : value;
  }

  override takeOver_(predecessor: Widget): void {
    if ((predecessor as TextLayer).isEdited_()) this.draft_ = (predecessor as TextLayer).getText();
  }

  override unbind_(skipper?: Skipper | null, after?: Callbacks): void {
    this.draft_ = this.isEdited_() ? this.getText() : undefined;
    this.shownText_ = this.mustReread_ = undefined;
    super.unbind_(skipper, after);
  }
}

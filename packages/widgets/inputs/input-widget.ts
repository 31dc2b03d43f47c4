import type { SetOptions, ValueTypes } from '../../catalog/base.js';
import { inputWidget } from '../../catalog/widgets/inputs.js';
import {
  activeElement,
  builtIn,
  currentComposition,
  described,
  drawnAttributes,
  html,
  mergeAttributes,
  serverUpdateCause,
  type Attributes,
  type Callbacks,
  type ClientAttributes,
  type Markup,
  type Omitted,
  type Skipper,
  type Widget,
  type WidgetDomEvent,
  type WidgetKeyEvent,
} from '../../core/toolkit.js';
import { isRecord, wrongType } from '../../protocol/index.js';
import type { Constraint, ConstraintContext } from '../../values/index.js';
import { ZulWidget } from '../base/zul-widget.js';
import { constraintOf } from './constraint.js';
import { errorboxId, showErrorbox } from './errorbox.js';

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

const isSame = (one: unknown, other: unknown) => one === other || (one instanceof Date && +one === +other!);

/** `zul.inp.InputWidget`: a field whose text becomes its value when the user leaves it or presses Enter. */
export class InputWidget extends described(ZulWidget, inputWidget) {
  /** Milliseconds of quiet before `onChanging` is fired, or an instant field commits. */
  static onChangingDelay = 350;

  /** Each concrete input declares it with its own type. */
  declare _value: unknown;
  declare constraint_: Constraint | undefined;
  /** The text that we last put into the field. Any other text there is the user's. */
  declare shownText_: string | undefined;
  /** The value or the error has moved on since `shownText_`, so that even that text must be read again. */
  declare mustReread_: boolean | undefined;
  /** The user's text, kept while there is no field to hold it. */
  declare draft_: string | undefined;
  /** The data of the last event that told of the text, and that text. */
  declare report_: { data: object; text: string } | undefined;
  declare changingTimer_: ReturnType<typeof setTimeout> | undefined;

  static {
    builtIn(this);
  }

  getInputNode(): TextControl | null {
    return this.$n('real') ?? this.$n();
  }

  /** The text of a value. */
  coerceToString_(value: unknown): string {
    return String(value ?? '');
  }

  /** The value of a text, or `{error}` with the reason why it has none. */
  coerceFromString_(text: string): unknown {
    return text;
  }

  constraintContext_(): ConstraintContext {
    return {};
  }

  /** The message for a wrong value. */
  validate_(value: unknown): string | undefined {
    return this.constraint_?.check(value, this.constraintContext_());
  }

  getText(): string {
    return (this.desktop ? this.getInputNode()?.value : this.draft_) ?? this.coerceToString_(this._value);
  }

  setText(text: string | null): this {
    const value = this.coerceFromString_(text ?? '');
    if (isRecord(value) && value.error) throw wrongType('text', `a valid text (${value.error})`, text);
    return this.set('value', value);
  }

  /** Puts `text` in place of the selection, as if the user had typed it. */
  typeText_(text: string): void {
    const node = this.getInputNode()!;
    if (node.selectionStart == null) node.value += text;
    else node.setRangeText(text, node.selectionStart, node.selectionEnd!, 'end');
    this.doInput_();
  }

  /** Inserts `text` at the caret, and commits it. */
  setInsertedText(text: string): this {
    if (!this.desktop) return this.setText(this.getText() + text);
    this.typeText_(text);
    this.updateChange_();
    return this;
  }

  select(start?: number | null, end?: number | null): void {
    const node = this.getInputNode();
    if (node?.selectionStart == null) node?.select();
    else node.setSelectionRange(start ?? 0, end ?? node.value.length);
  }

  override setConstraint(constraint: ValueTypes['code'] | null, options?: SetOptions): this {
    this.constraint_ = constraintOf(this, constraint);
    return super.setConstraint(
      typeof constraint === 'object' && constraint ? { ...constraint } : constraint,
      options,
    );
  }

  override setInputAttributes(given: unknown, options?: SetOptions): this {
    if (given != null && !isRecord(given)) throw wrongType('inputAttributes', 'a map', given);
    const handler = Object.keys(given ?? {}).find((name) => /^on/i.test(name));
    if (handler) throw wrongType('inputAttributes', 'no event handler (see "listeners")', handler);
    return super.setInputAttributes(
      given && mergeAttributes(null, given as ClientAttributes, 'inputAttributes'),
      options,
    );
  }

  clearErrorMessage(): void {
    this.setErrorMessage('');
  }

  override states_() {
    return [
      this.isDisabled() && 'disabled',
      this.isReadonly() && 'readonly',
      this.isInplace() && 'inplace',
      this.getErrorMessage() && 'invalid',
    ];
  }

  /** All inputs share the look of `z-field`, unless a `zclass` replaces it. */
  override domClass_(no?: Omitted): string {
    return no?.zclass || this._zclass ? super.domClass_(no) : `z-field ${super.domClass_(no)}`;
  }

  /** The attributes of the `<input>`. */
  inputAttrs_(): Attributes {
    const isInvalid = !!this.getErrorMessage();
    return {
      name: this.getName(),
      placeholder: this.getPlaceholder(),
      size: this.getCols() || null,
      maxlength: this.getMaxlength() || null,
      disabled: this.isDisabled(),
      readonly: this.isReadonly(),
      'aria-required': this.constraint_?.required && 'true',
      'aria-invalid': isInvalid && 'true',
      'aria-describedby': isInvalid && errorboxId(this),
      ...(this._inputAttributes
        ? drawnAttributes(this._inputAttributes as ClientAttributes, () => true)
        : null),
    };
  }

  override draw_(): Markup {
    return html`<input${this.rootAttrs_(this.inputAttrs_())}>`;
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

  /** A server may replace what the user is typing only in answer to that very text. */
  isTypingOverServer_(): boolean {
    const cause = serverUpdateCause(this);
    const node = this.getInputNode();
    if (!cause || activeElement() !== node) return false;
    if (currentComposition()?.target === node) return true;
    const { data, text } = this.report_ ?? {};
    return this.isEdited_() && !(text === this.getText() && cause.some((event) => event.data === data));
  }

  override propertyChanged_(name: string): void {
    if (name === 'value' && !this.desktop) this.draft_ = undefined;
    else if (name === 'value' && this.isTypingOverServer_()) this.mustReread_ = true;
    else if (name === 'value') {
      this.showValue_();
      this.reportError_('');
    } else if (/^(errorMessage|errorbox|constraint)/.test(name)) {
      const [sclass, iconSclass] = [this.getErrorboxSclass(), this.getErrorboxIconSclass()];
      showErrorbox(this, this.getErrorMessage(), {
        position: this.constraint_?.position,
        sclass,
        iconSclass,
      });
    }
    super.propertyChanged_(name);
  }

  /** Fires an event that tells of the present text. */
  fireText_(name: string, data: object, toServer?: boolean): void {
    this.report_ = { data, text: this.getText() };
    this.fire(name, data, { toServer, ignorable: name === 'onChanging' });
  }

  /** Shows the user's error, or takes it back, and tells the server. */
  reportError_(message: string): void {
    if (message === this.getErrorMessage()) return;
    this.setErrorMessage(message);
    this.fireText_('onError', { value: this.getText(), message });
  }

  /** Commits the text: a valid one becomes the value, and an invalid one an error. Returns whether it was valid. */
  updateChange_(keepsText = false): boolean {
    clearTimeout(this.changingTimer_);
    if (!this.desktop || this.isDisabled()) return true;
    // An untouched text is not read again, since its format may have rounded the value.
    const isEdited = this.isEdited_() || this.mustReread_;
    const value = isEdited ? this.coerceFromString_(this.getText()) : this._value;
    this.mustReread_ ||= isEdited;
    const error = (isRecord(value) && (value.error as string)) || this.validate_(value);
    if (error || isEdited) this.reportError_(error ?? '');
    if (error) return false;
    const hasChanged = !isSame(value, this._value);
    this._value = value;
    if (!keepsText) this.showValue_();
    if (hasChanged) this.fireOnChange();
    return true;
  }

  fireOnChange(): void {
    const start = this.getInputNode()?.selectionStart ?? 0;
    this.fireText_('onChange', { value: this._value, start }, this.constraint_?.server);
  }

  /** Called when the typing pauses. */
  afterTyping_(): void {
    if (currentComposition()) return this.doInput_();
    if (this.isInstant()) this.updateChange_(true);
    else
      this.fireText_('onChanging', {
        value: this.getText(),
        start: this.getInputNode()?.selectionStart ?? 0,
      });
  }

  override doInput_(): void {
    clearTimeout(this.changingTimer_);
    if (this.isInstant() || this.isListen('onChanging')) {
      this.changingTimer_ = setTimeout(() => this.afterTyping_(), InputWidget.onChangingDelay);
    }
  }

  override doBlur_(event: WidgetDomEvent): void {
    if (!this.isReadonly()) this.updateChange_();
    super.doBlur_(event);
  }

  override beforeCtrlKeys_(): void {
    if (this.isEdited_()) this.updateChange_();
  }

  override afterKeyDown_(event: WidgetKeyEvent): void {
    if (event.key === 'Enter' && !this.usesEnter_(event)) this.updateChange_();
    super.afterKeyDown_(event);
  }

  override formValue_(): unknown {
    const value = this.isEdited_() ? this.coerceFromString_(this.getText()) : this._value;
    return isRecord(value) && value.error ? this.getText() : value;
  }

  override takeOver_(predecessor: Widget): void {
    if ((predecessor as InputWidget).isEdited_()) this.draft_ = (predecessor as InputWidget).getText();
  }

  override unbind_(skipper?: Skipper | null, after?: Callbacks): void {
    clearTimeout(this.changingTimer_);
    this.draft_ = this.isEdited_() ? this.getText() : undefined;
    this.shownText_ = this.mustReread_ = undefined;
    super.unbind_(skipper, after);
  }
}

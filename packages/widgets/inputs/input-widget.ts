import type { SetOptions, ValueTypes } from '../../catalog/base.js';
import { inputWidget } from '../../catalog/widgets/inputs.js';
import {
  activeElement,
  attributes,
  currentComposition,
  defineWidget,
  drawnAttributes,
  html,
  mergeAttributes,
  raw,
  relatedNode,
  serverUpdateCause,
  storeProperty,
  withSpec,
  type Attributes,
  type Callbacks,
  type ClientAttributes,
  type Desktop,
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
import { constraintOf, storedConstraint } from './constraint.js';
import { Errorbox, errorboxId, errorboxOf, showErrorbox } from './errorbox.js';
import { inputOf } from './input-node.js';
import { onFormReset } from './form-reset.js';

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** The reason in a result of `coerceFromString_` that is no value. */
export const refusalOf = (value: unknown): string | undefined =>
  isRecord(value) && value.error ? String(value.error) : undefined;

const isSame = (one: unknown, other: unknown) => one?.valueOf() === other?.valueOf();

/**
 * `zul.inp.InputWidget`: a field whose text becomes its value when the user leaves it or presses Enter. Its sections
 * are: value and text, drawing, errors and warnings, committing, and events.
 */
export class InputWidget extends withSpec(ZulWidget, inputWidget) {
  /** Milliseconds of quiet before `onChanging` is fired, or an instant field commits. */
  static onChangingDelay = 350;

  /** Each concrete input declares it with its own type. */
  declare _value: unknown;
  /** The text that we last put into the field. Any other text there is the user's. */
  declare shownText_: string | undefined;
  /** The value or the error has moved on since `shownText_`, so that even that text must be read again. */
  declare mustReread_: boolean | undefined;
  /** The user's text, kept while there is no field to hold it. */
  declare draft_: string | undefined;
  declare constraint_: Constraint | undefined;
  /** Says that the field holds something other than what was typed. Unlike an error, it bars nothing. */
  declare warning_: string | undefined;
  /** The data of the last event that told of the text, and that text. */
  declare report_: { data: object; text: string } | undefined;
  /** The value with which it was first shown, to which a form's reset goes back. */
  declare firstValue_: [unknown] | undefined;
  /** The next commit fires `onChange` even for the same value: a server set that value in answer to `onChanging`. */
  declare owesChange_: boolean | undefined;
  /** The value that was committed under the warning, which stays until that value or its text changes. */
  declare warnedValue_: [unknown] | undefined;
  /** What `showError_` returned. */
  declare errorbox_: { destroy?(): void } | undefined;
  /** The text that the server's own constraint was last asked about. */
  declare askedText_: string | undefined;
  declare changingTimer_: ReturnType<typeof setTimeout> | undefined;

  static {
    defineWidget(inputWidget, this);
    this.molds.rounded = this.molds.default!;
  }

  // ---- Value and text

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

  override formValue_(): unknown {
    const value = this.isEdited_() ? this.readText_() : this._value;
    return refusalOf(value) ? this.getText() : value;
  }

  override takeOver_(predecessor: Widget): void {
    if (predecessor instanceof InputWidget && predecessor.isEdited_()) this.draft_ = predecessor.getText();
  }

  /** Puts `text` in place of the selection, as if the user had typed it. */
  typeText_(text: string): void {
    const node = inputOf(this);
    if (node.selectionStart == null || node.selectionEnd == null) node.value += text;
    else node.setRangeText(text, node.selectionStart, node.selectionEnd, 'end');
    this.doInput_();
  }

  /** Inserts `text` at the caret, and commits it. */
  setInsertedText(text: string): this {
    if (!this.desktop) return this.setText(this.getText() + text);
    this.typeText_(text);
    this.updateChange_();
    return this;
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
    if (name === 'value') takeNewValue(this);
    else if (/^(errorMessage|errorbox|constraint|warning)/.test(name)) showMessage(this);
    super.propertyChanged_(name);
  }

  // ---- Drawing

  override setInputAttributes(given: unknown, options?: SetOptions): this {
    if (typeof given === 'string')
      given = Object.fromEntries(
        [...given.matchAll(/([^\s;=]+)\s*=\s*([^;]*)/g)].map((pair) => pair.slice(1)),
      );
    if (given != null && !isRecord(given)) throw wrongType('inputAttributes', 'a map', given);
    const handler = Object.keys(given ?? {}).find((name) => /^on/i.test(name));
    if (handler) throw wrongType('inputAttributes', 'no event handler (see "listeners")', handler);
    return storeProperty(
      this,
      'inputAttributes',
      given && mergeAttributes(null, given as ClientAttributes, 'inputAttributes'),
      options,
    );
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
      required: this.constraint_?.required && !!this.getName(),
      'aria-required': this.constraint_?.required && 'true',
      'aria-invalid': isInvalid && 'true',
      'aria-describedby': (isInvalid || !!this.warning_) && errorboxId(this),
      ...(this._inputAttributes
        ? drawnAttributes(this._inputAttributes as ClientAttributes, () => true)
        : null),
    };
  }

  /** `inputAttrs_` as text. */
  textAttrs_(): string {
    return attributes(this.inputAttrs_()).text;
  }

  /** As in ZK, it has `textAttrs_` too, for a mold whose root is the `<input>`. */
  override domAttrs_(no?: Omitted): string {
    return no?.text ? super.domAttrs_(no) : super.domAttrs_(no) + this.textAttrs_();
  }

  override rootAttrs_(more?: Attributes, no?: Omitted): Markup {
    return super.rootAttrs_(more, { ...no, text: true });
  }

  override draw_(): Markup {
    return html`<input${this.rootAttrs_()}${raw(this.textAttrs_())}>`;
  }

  override afterPaint_(): void {
    const node = this.getInputNode();
    if (!this.isEdited_() && !this.mustReread_) this.showValue_();
    if (node && this.draft_ !== undefined) node.value = this.draft_;
    this.draft_ = undefined;
    node?.setCustomValidity?.(this.getErrorMessage());
  }

  // ---- Errors and warnings

  constraintContext_(): ConstraintContext {
    return {};
  }

  /** The message for a wrong value. */
  validate_(value: unknown): string | undefined {
    return this.constraint_?.check(value, this.constraintContext_());
  }

  override setConstraint(constraint: ValueTypes['code'] | null, options?: SetOptions): this {
    this.constraint_ = constraintOf(this, constraint);
    return storeProperty(this, 'constraint', storedConstraint(constraint), options);
  }

  /** Shows the error beside the field. An override may show it in another way, and return what has a `destroy`. */
  showError_(text: string): { destroy(): void } | undefined {
    return new Errorbox(this, text, errorboxOptions(this, this.getErrorboxSclass())).show();
  }

  clearErrorMessage(): void {
    this.setErrorMessage('');
  }

  /** Shows a warning. An empty text takes it away. */
  warn_(text: string): void {
    this.warnedValue_ = undefined;
    if (text === (this.warning_ ?? '')) return;
    this.warning_ = text;
    this.propertyChanged_('warning');
  }

  /** The warning that the present text deserves as it is committed. */
  warningAtCommit_(): string {
    return this.warnedValue_ ? '' : (this.warning_ ?? '');
  }

  /** Shows the user's error, or takes it back, and tells the server. */
  reportError_(message: string): void {
    if (message === this.getErrorMessage()) {
      // The user may have closed the box.
      if (this.errorbox_ instanceof Errorbox && !errorboxOf(this)) showMessage(this);
      return;
    }
    this.setErrorMessage(message);
    this.fireText_('onError', { value: this.getText(), message });
  }

  // ---- Committing

  /** Fires an event that tells of the present text. */
  fireText_(name: string, data: object, toServer?: boolean): void {
    this.report_ = { data, text: this.getText() };
    this.fire(name, data, { toServer, ignorable: name === 'onChanging' });
  }

  /** Commits the text: a valid one becomes the value, and an invalid one an error. Returns whether it was valid. */
  updateChange_(keepsText = false): boolean {
    clearTimeout(this.changingTimer_);
    if (!this.desktop || this.isDisabled()) return true;
    // An untouched text is not read again, since its format may have rounded the value.
    const isEdited = this.isEdited_() || this.mustReread_;
    const value = isEdited ? this.readText_() : this._value;
    this.mustReread_ ||= isEdited;
    const error = refusalOf(value) || this.validate_(value);
    if (error || isEdited) this.reportError_(error ?? '');
    if (error) return false;
    const hasChanged = this.owesChange_ || !isSame(value, this._value);
    this.owesChange_ = false;
    if (isEdited) this.warn_(this.warningAtCommit_());
    if (this.warning_ && !keepsText) this.warnedValue_ = [value];
    this._value = value;
    if (!keepsText) this.showValue_();
    if (hasChanged || (this.constraint_?.server && this.askedText_ !== this.getText())) this.fireOnChange();
    return true;
  }

  /** Commits the text, or shows what is wrong with it, as leaving the field does. Returns whether it is valid. */
  validate(): boolean {
    return this.updateChange_();
  }

  fireOnChange(): void {
    const start = this.getInputNode()?.selectionStart ?? 0;
    this.askedText_ = this.getText();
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

  // ---- Events

  override doInput_(_event?: WidgetDomEvent): void {
    clearTimeout(this.changingTimer_);
    if (this.warnedValue_ || (this.warning_ && !this.getText())) this.warn_('');
    if (this.isInstant() || this.isListen('onChanging')) {
      this.changingTimer_ = setTimeout(() => this.afterTyping_(), InputWidget.onChangingDelay);
    }
  }

  /** Whether the focus only moves between the widget's own parts, as from the input into its popup. */
  isInnerMove_(event: WidgetDomEvent): boolean {
    return !!this.$n()?.contains(relatedNode(event));
  }

  override doFocus_(event: WidgetDomEvent): void {
    if (!this.isInnerMove_(event)) super.doFocus_(event);
  }

  override doBlur_(event: WidgetDomEvent): void {
    if (this.isInnerMove_(event)) return;
    if (!this.isReadonly()) this.updateChange_();
    super.doBlur_(event);
  }

  override doSelect_(): void {
    const { selectionStart: start, selectionEnd: end, value } = inputOf(this);
    if (start != null && end != null && start !== end)
      this.fire('onSelection', { start, end, selectedText: value.slice(start, end) });
  }

  override beforeCtrlKeys_(): void {
    if (this.isEdited_()) this.updateChange_();
  }

  override afterKeyDown_(event: WidgetKeyEvent): void {
    if (event.key === 'Enter' && !this.usesEnter_(event)) this.updateChange_();
    super.afterKeyDown_(event);
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    const [node, first] = [this.getInputNode(), (this.firstValue_ ??= [this._value])];
    onFormReset(this, node, () => {
      const hasChanged = !isSame(first[0], this._value);
      this.reportError_('');
      this.set('value', first[0]);
      if (node) node.defaultValue = node.value;
      if (hasChanged) this.fireOnChange();
    });
  }

  override unbind_(skipper?: Skipper | null, after?: Callbacks): void {
    clearTimeout(this.changingTimer_);
    this.draft_ = this.isEdited_() ? this.getText() : undefined;
    this.shownText_ = this.mustReread_ = undefined;
    super.unbind_(skipper, after);
  }
}

/** Shows a value that code or a server has set, unless the user is typing over it. */
function takeNewValue(input: InputWidget): void {
  const answersTyping = serverUpdateCause(input)?.some(
    ({ name, target }) => name === 'onChanging' && target === input,
  );
  input.owesChange_ = answersTyping && activeElement() === input.getInputNode();
  if (!input.desktop) input.draft_ = undefined;
  else if (input.isTypingOverServer_()) input.mustReread_ = true;
  else {
    input.showValue_();
    input.reportError_('');
    if (!input.warnedValue_ || !isSame(input.warnedValue_[0], input._value)) input.warn_('');
  }
}

const errorboxOptions = (input: InputWidget, sclass: string) => ({
  position: input.constraint_?.position,
  sclass,
  iconSclass: input.getErrorboxIconSclass(),
});

/** Shows the error, or else the warning, beside the field. */
function showMessage(input: InputWidget): void {
  const error = input.getErrorMessage();
  input.errorbox_?.destroy?.();
  showErrorbox(input, error ? '' : (input.warning_ ?? ''), errorboxOptions(input, 'z-errorbox-warning'));
  input.errorbox_ = error ? input.showError_(error) : undefined;
}

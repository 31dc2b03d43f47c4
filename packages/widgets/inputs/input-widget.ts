import {
  activeElement,
  builtIn,
  currentComposition,
  serverUpdateCause,
  type Callbacks,
  type Desktop,
  type Skipper,
  type WidgetDomEvent,
  type WidgetKeyEvent,
} from '../../core/toolkit.js';
import { FieldLayer } from './field-layer.js';
import { onFormReset } from './form-reset.js';
import { refusalOf } from './text-layer.js';

const isSame = (one: unknown, other: unknown) => one?.valueOf() === other?.valueOf();

/** `zul.inp.InputWidget`: a field whose text becomes its value when the user leaves it or presses Enter. */
export class InputWidget extends FieldLayer {
  /** Milliseconds of quiet before `onChanging` is fired, or an instant field commits. */
  static onChangingDelay = 350;

  /** The data of the last event that told of the text, and that text. */
  declare report_: { data: object; text: string } | undefined;
  /** The value with which it was first shown, to which a form's reset goes back. */
  declare firstValue_: [unknown] | undefined;
  /** A server has made a value of the typing in answer to `onChanging`, and the user has yet to commit it. */
  declare owesChange_: boolean | undefined;
  /** The value that was committed under the warning, which stays until that value or its text changes. */
  declare warnedValue_: [unknown] | undefined;
  declare changingTimer_: ReturnType<typeof setTimeout> | undefined;

  static {
    builtIn(this);
    this.molds.rounded = this.molds.default!;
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
    if (name === 'value') {
      const isEcho = serverUpdateCause(this)?.some(
        (event) => event.name === 'onChanging' && event.target === this,
      );
      this.owesChange_ = isEcho && activeElement() === this.getInputNode();
    }
    if (name === 'value' && !this.desktop) this.draft_ = undefined;
    else if (name === 'value' && this.isTypingOverServer_()) this.mustReread_ = true;
    else if (name === 'value') {
      this.showValue_();
      this.reportError_('');
      if (!this.warnedValue_ || !isSame(this.warnedValue_[0], this._value)) this.warn_('');
    }
    super.propertyChanged_(name);
  }

  override warn_(text: string): void {
    this.warnedValue_ = undefined;
    super.warn_(text);
  }

  /** The warning that the present text deserves as it is committed. */
  warningAtCommit_(): string {
    return this.warnedValue_ ? '' : (this.warning_ ?? '');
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
    if (hasChanged) this.fireOnChange();
    return true;
  }

  /** Commits the text, or shows what is wrong with it, as leaving the field does. Returns whether it is valid. */
  validate(): boolean {
    return this.updateChange_();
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

  override doInput_(_event?: WidgetDomEvent): void {
    clearTimeout(this.changingTimer_);
    if (this.warnedValue_ || (this.warning_ && !this.getText())) this.warn_('');
    if (this.isInstant() || this.isListen('onChanging')) {
      this.changingTimer_ = setTimeout(() => this.afterTyping_(), InputWidget.onChangingDelay);
    }
  }

  /** Whether the focus only moves between the widget's own parts, as from the input into its popup. */
  isInnerMove_({ domEvent }: WidgetDomEvent): boolean {
    return !!this.$n()?.contains((domEvent as JQuery.FocusEventBase).relatedTarget as Node | null);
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
    const { selectionStart: start, selectionEnd: end, value } = this.getInputNode()!;
    if (start !== end) this.fire('onSelection', { start, end, selectedText: value.slice(start!, end!) });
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
      node!.defaultValue = node!.value;
      if (hasChanged) this.fireOnChange();
    });
  }

  override unbind_(skipper?: Skipper | null, after?: Callbacks): void {
    clearTimeout(this.changingTimer_);
    super.unbind_(skipper, after);
  }
}

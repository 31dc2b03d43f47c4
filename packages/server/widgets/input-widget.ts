import type { SetOptions } from '../../catalog/index.js';
import { isRecord } from '../../protocol/index.js';
import { parseConstraint, type ConstraintContext } from '../../values/index.js';
import type { Component } from '../engine/component.js';
import { dataEntry, declareEventData, type Event } from '../engine/event.js';
import { coerced, isSameValue, propertyOf } from '../engine/properties.js';
import { AuResponse, WrongValueException } from '../engine/responses.js';
import { changesOf } from '../engine/tree.js';
import { localText, messagesOf } from '../language.js';
import { InputWidgetBase } from './generated/input-widget.generated.js';
import { SimpleConstraint } from './simple-constraint.js';

/** A check that only the server runs. It refuses a value by returning a message or throwing a `WrongValueException`. */
type Check = (input: Component, value: never) => string | void;
export type ServerConstraint = Check | { validate: Check };

declareEventData({ previousValue: 'json' });

function checkOf(constraint: unknown): Check | undefined {
  if (typeof constraint === 'function') return constraint as Check;
  return (constraint as { validate?: Check } | null)?.validate?.bind(constraint);
}

/** `getValue` throws a `WrongValueException` while the input is not valid, which ends the handler and marks the field. */
export class InputWidget extends InputWidgetBase {
  // Outside the class's type, so that each concrete input keeps the type that the catalog gives its value.
  static {
    const accessors: ThisType<InputWidget> & object = {
      getValue() {
        if (this._errorMessage) throw new WrongValueException(this, this._errorMessage);
        if (this.desktop?.drawn) this.validate(this.getRawValue());
        return this.getRawValue();
      },
      setValue(value: unknown, options?: SetOptions) {
        // A page may start with a value that the user has to mend.
        if (this.desktop?.drawn) this.validate(coerced(propertyOf(this, 'value'), value));
        return this.setRawValue(value, options);
      },
    };
    Object.assign(this.prototype, accessors);
  }

  /** The last good value, with no check. */
  getRawValue(): unknown {
    return this.heldValueOf('value');
  }

  /** Sets the value with no check of the constraint, as when a form is cleared. */
  setRawValue(value: unknown, options?: SetOptions): this {
    // While there is an error the browser shows other text than the value's.
    const force = options?.force || !!this._errorMessage;
    this.storeProperty('value', coerced(propertyOf(this, 'value'), value), { force });
    if (this._errorMessage) this.setErrorMessage('');
    return this;
  }

  getText(): string {
    return String(this.getProperty('value') ?? '');
  }
  /** The text of the last good value, with no check. */
  getRawText(): string {
    return String(this.getRawValue() ?? '');
  }
  setText(text: string | null): void {
    this.setProperty('value', text);
  }
  get text(): string {
    return this.getText();
  }
  set text(text: string | null) {
    this.setText(text);
  }

  isValid(): boolean {
    return !this._errorMessage && !this.problemWith(this.getRawValue());
  }

  clearErrorMessage(): void {
    this.setErrorMessage('');
    this.response('wrongValue', new AuResponse('clearWrongValue', this, [this]));
  }

  select(): void {
    this.response('select', new AuResponse('select', this, [this]));
  }
  setSelectionRange(start: number, end: number): void {
    this.response('select', new AuResponse('select', this, [this, start, end]));
  }

  /** Puts `text` at the user's caret. The browser answers with `onChange`. */
  setInsertedText(text: string): void {
    this.response(new AuResponse('invoke', this, [this, 'setInsertedText', String(text)]));
  }
  /** Replaces a range of the text, and leaves the new part selected if asked to. */
  setSelectedText(start: number, end: number, text: string | null, highlight = false): void {
    const [old, part] = [this.getText(), text ?? ''];
    this.setText(old.slice(0, start) + part + old.slice(end));
    this.setSelectionRange(highlight ? start : start + part.length, start + part.length);
  }

  /** Takes rules as text, which both sides check, or a function, which only the server does. */
  override setConstraint(
    constraint: InputWidgetBase['constraint'] | ServerConstraint | null,
    options?: SetOptions,
  ): this {
    if (constraint instanceof SimpleConstraint && constraint.validate === SimpleConstraint.prototype.validate)
      constraint = constraint.rulesFor(this);
    if (constraint && typeof constraint === 'string') parseConstraint(constraint);
    const before = this.checksOnServer();
    if (checkOf(constraint)) this.storeProperty('constraint', constraint, options);
    else this.assignProperty('constraint', constraint, options);
    if (before !== this.checksOnServer()) this.listenersChanged('onChange');
    return this;
  }

  override toWire(name: string, value: unknown): unknown {
    return name === 'constraint' && checkOf(value) ? 'server' : super.toWire(name, value);
  }

  override wantedEvents(): readonly string[] {
    const wanted = super.wantedEvents();
    return this.checksOnServer() && !wanted.includes('onChange') ? [...wanted, 'onChange'] : wanted;
  }

  override service(event: Event): Event | null {
    if (event.name === 'onSend') return this.takeSent(event);
    if (event.name !== 'onChange') return super.service(event);
    const value = coerced(propertyOf(this, 'value'), dataEntry(event, 'value'));
    const previousValue = this.getRawValue();
    const problem = this.lengthProblem(value) ?? this.problemWith(value);
    this.updateFromClient('errorMessage', problem ?? '');
    if (problem) throw new WrongValueException(this, problem);
    this.updateFromClient('value', value);
    // The browser also asks about a value that the user has left as it was.
    if (this.checksOnServer() && isSameValue(previousValue, this.getRawValue())) return null;
    if (isRecord(event.data)) Object.assign(event.data, { value: this.getRawText(), previousValue });
    return event;
  }

  /** The browser has emptied the box already, so it is told nothing that could cross the user's next text. */
  private takeSent(event: Event): Event {
    const value = coerced(propertyOf(this, 'value'), dataEntry(event, 'value'));
    const problem = this._errorMessage || (this.lengthProblem(value) ?? this.problemWith(value));
    this.setRawValue('');
    changesOf(this)?.forget(this, 'value');
    if (!problem) return event;
    // The user gets the refused text back, unless they have typed on.
    this.setRawValue(value);
    throw new WrongValueException(this, problem);
  }

  /** What a constraint needs to know beyond the value, such as the time zone of a date. */
  protected constraintContext(_value: unknown): ConstraintContext {
    return { messages: messagesOf() };
  }

  private checksOnServer(): boolean {
    const constraint = this._constraint;
    if (!constraint) return false;
    return typeof constraint === 'string' ? !!parseConstraint(constraint).server : !!checkOf(constraint);
  }

  private lengthProblem(value: unknown): string | undefined {
    const limit = this._maxlength;
    return limit && typeof value === 'string' && value.length > limit
      ? localText('tooLong', limit)
      : undefined;
  }

  protected problemWith(value: unknown): string | undefined {
    const constraint = this._constraint;
    if (constraint && typeof constraint === 'string')
      return parseConstraint(constraint).check(value, this.constraintContext(value));
    try {
      const result = checkOf(constraint)?.(this, value as never);
      return typeof result === 'string' ? result : undefined;
    } catch (error) {
      if (error instanceof WrongValueException) return error.message;
      throw error;
    }
  }

  protected validate(value: unknown): void {
    const problem = this.problemWith(value);
    if (problem) throw new WrongValueException(this, problem);
  }
}

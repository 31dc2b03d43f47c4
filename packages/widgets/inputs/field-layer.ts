import type { SetOptions, ValueTypes } from '../../catalog/base.js';
import { declareLayer } from '../../core/classes/object.js';
import {
  drawnAttributes,
  html,
  mergeAttributes,
  type Attributes,
  type ClientAttributes,
  type Markup,
  type Omitted,
} from '../../core/toolkit.js';
import { isRecord, wrongType } from '../../protocol/index.js';
import type { Constraint, ConstraintContext } from '../../values/index.js';
import { constraintOf, storedConstraint } from './constraint.js';
import { errorboxId, showErrorbox } from './errorbox.js';
import { TextLayer } from './text-layer.js';

/** @layer The part of `InputWidget` that draws the field, with its constraint and its error. */
export class FieldLayer extends TextLayer {
  declare constraint_: Constraint | undefined;
  /** Says that the field holds something other than what was typed. Unlike an error, it bars nothing. */
  declare warning_: string | undefined;

  static {
    declareLayer(this);
  }

  constraintContext_(): ConstraintContext {
    return {};
  }

  /** The message for a wrong value. */
  validate_(value: unknown): string | undefined {
    return this.constraint_?.check(value, this.constraintContext_());
  }

  override setConstraint(constraint: ValueTypes['code'] | null, options?: SetOptions): this {
    this.constraint_ = constraintOf(this, constraint);
    return super.setConstraint(storedConstraint(constraint), options);
  }

  override setInputAttributes(given: unknown, options?: SetOptions): this {
    if (typeof given === 'string')
      given = Object.fromEntries(
        [...given.matchAll(/([^\s;=]+)\s*=\s*([^;]*)/g)].map((pair) => pair.slice(1)),
      );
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
      required: this.constraint_?.required && !!this.getName(),
      'aria-required': this.constraint_?.required && 'true',
      'aria-invalid': isInvalid && 'true',
      'aria-describedby': (isInvalid || !!this.warning_) && errorboxId(this),
      ...(this._inputAttributes
        ? drawnAttributes(this._inputAttributes as ClientAttributes, () => true)
        : null),
    };
  }

  override draw_(): Markup {
    return html`<input${this.rootAttrs_(this.inputAttrs_())}>`;
  }

  override afterPaint_(): void {
    super.afterPaint_();
    this.getInputNode()?.setCustomValidity?.(this.getErrorMessage());
  }

  /** An empty text takes the warning away. */
  warn_(text: string): void {
    if (text === (this.warning_ ?? '')) return;
    this.warning_ = text;
    this.propertyChanged_('warning');
  }

  override propertyChanged_(name: string): void {
    if (/^(errorMessage|errorbox|constraint|warning)/.test(name)) {
      const error = this.getErrorMessage();
      showErrorbox(this, error || (this.warning_ ?? ''), {
        position: this.constraint_?.position,
        sclass: error ? this.getErrorboxSclass() : 'z-errorbox-warning',
        iconSclass: this.getErrorboxIconSclass(),
      });
    }
    super.propertyChanged_(name);
  }
}

/** The further members and hooks of the inputs. */
import { functionOf } from '../core/toolkit.js';
import type { DateField } from '../widgets/dates/date-field.js';
import { Errorbox } from '../widgets/inputs/errorbox.js';
import { SpinnerWidget } from '../widgets/numbers/spinner-widget.js';
import { Calendar, Datebox, Timebox, InputWidget, NumberInputWidget } from '../widgets/classes.js';
import { addMembers, replaceMethod } from './members.js';

/** An `unformater` gets the typed text first, and may return a date or another text. */
function addUnformater(prototype: DateField): void {
  const field = addMembers(prototype, {
    _unformater: undefined as unknown,
    getUnformater(): unknown {
      return this._unformater;
    },
    setUnformater(unformater: unknown) {
      this._unformater = unformater;
      return this;
    },
  });
  const read = replaceMethod(field, 'coerceFromString_', (self, text): unknown => {
    const given = self._unformater;
    const code = typeof given === 'string' ? { $code: `return (${given}).apply(this, arguments)` } : given;
    const result = code && text ? functionOf(code, 'unformater').call(self, text) : undefined;
    return result instanceof Date ? result : read(self, typeof result === 'string' ? result : text);
  });
}

export function addToInputs(): void {
  addMembers(InputWidget.prototype, {
    getInplaceCSS(): string {
      return this.$s('inplace');
    },
  });
  addMembers(Errorbox.prototype, {
    getInputNode(): HTMLElement | null {
      return this.parent instanceof InputWidget ? this.parent.getInputNode() : this.parent.$n();
    },
  });

  const number = addMembers(NumberInputWidget.prototype, {
    /** The characters that may be typed. */
    getAllowedKeys_(): string {
      return `0123456789 .,+-%eE${this.coerceToString_(1)}${this.coerceToString_(-1)}`;
    },
  });
  const { getAllowedKeys_ } = number;
  const takes = replaceMethod(number, 'takesCharacter_', (self, character): boolean =>
    self.getAllowedKeys_ === getAllowedKeys_
      ? takes(self, character)
      : self.getAllowedKeys_().includes(character),
  );

  const spinner = addMembers(SpinnerWidget.prototype, {
    /** Brings the number in the field within the constraint's bounds. */
    checkValue(): void {
      const { min = -Infinity, max = Infinity } = this.constraint_ ?? {};
      const value = this.desktop && this.typedValue_();
      if (typeof value === 'number' && (value < min || value > max)) this.propose_(value < min ? min : max);
    },
  });
  const step = replaceMethod(spinner, 'stepText_', (self, steps): void => {
    step(self, steps);
    self.checkValue();
  });

  addUnformater(Datebox.prototype);
  addUnformater(Timebox.prototype);
  addMembers(Calendar.prototype, {
    /** The format of the value that a form gets. */
    getFormat: (): string => 'yyyy-MM-dd',
  });
}

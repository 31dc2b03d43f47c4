import { ZfuseError } from '../../protocol/index.js';
import type { Component } from '../components/component.js';

/** Stops a handler and shows its message to the user: beside the component, or in an alert without one. */
export class WrongValueException extends ZfuseError {
  readonly component: Component | null;

  constructor(...args: [component: Component | null, message: string] | [message: string]) {
    super('wrong-value', String(args.at(-1)));
    this.component = args.length === 2 ? args[0] : null;
  }

  getComponent(): Component | null {
    return this.component;
  }

  getMessage(): string {
    return this.message;
  }
}

/** Several at once, so that a form can mark all of its faults. */
export class WrongValuesException extends WrongValueException {
  constructor(readonly exceptions: readonly WrongValueException[]) {
    super(exceptions.map((exception) => exception.message).join('\n'));
  }
}

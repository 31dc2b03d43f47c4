import { ZfuseError } from '../../protocol/index.js';
import { sizeWithCode } from '../client-code/client-code.js';
import { checkSendable, withOwnJson } from '../sendable.js';
import type { Component } from './component.js';
import type { Desktop } from './desktop.js';

/** A command for the browser. A component among its arguments travels as its uuid. */
export class AuResponse {
  /** @internal About how many bytes it takes while it waits for the browser. */
  readonly size: number;

  constructor(
    readonly command: string,
    /** The response is dropped if this component is no longer on a page when the reply is made. */
    readonly depends: Component | null = null,
    readonly args: readonly unknown[] = [],
  ) {
    this.args = args.map((each) => withOwnJson(each));
    this.size = checkSendable(this.args, `The command ${command}`, sizeWithCode);
  }

  /** Responses with one key and one component replace each other. `null` always appends. */
  getOverrideKey(): string | null {
    return null;
  }

  /** @internal */
  send(desktop: Desktop, key = this.getOverrideKey(), priority = 0): void {
    desktop.checkAccess();
    desktop.updates.respond(this, key, priority);
  }
}

/** Calls a method of a component's widget. */
export class AuInvoke extends AuResponse {
  constructor(component: Component, method: string, ...args: unknown[]) {
    super('invoke', component, [component, method, ...args]);
  }
}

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

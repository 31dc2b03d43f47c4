import { messageOf, ZfuseError } from '../../protocol/index.js';
import type { Component } from '../components/component.js';
import type { Desktop } from '../scopes/desktop.js';

/** Throws now, in the handler at fault, where `value` would later spoil the whole reply. */
export function checkSendable(value: unknown, place: string): void {
  try {
    if (typeof value === 'object' || typeof value === 'bigint') JSON.stringify(value);
  } catch (cause) {
    throw new ZfuseError('not-json', `${place} cannot be sent as JSON: ${messageOf(cause)}`, { cause });
  }
}

/** A command for the browser. A component among its arguments travels as its uuid. */
export class AuResponse {
  constructor(
    readonly command: string,
    /** The response is dropped if this component is no longer on a page when the reply is made. */
    readonly depends: Component | null = null,
    readonly args: readonly unknown[] = [],
  ) {
    checkSendable(args, `The command ${command}`);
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

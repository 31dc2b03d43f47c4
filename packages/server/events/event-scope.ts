import { wrongType } from '../../protocol/index.js';
import type { Component } from '../components/component.js';
import { Scope } from '../scopes/scope.js';
import { checkEventName, type Event } from './event.js';

/** It may be asynchronous. The desktop stays held until it is done. */
export type EventListener<E = Event> =
  ((event: E) => unknown) | { onEvent(event: E, receiver?: Component | null): unknown };

export interface ListenerOptions {
  /** Higher ones run first. */
  priority?: number;
  /** Does not make the browser send the event at once: a state event then rides with the next request. */
  deferrable?: boolean;
}

/** @internal */
export interface Registration extends ListenerOptions {
  name: string;
  listener: EventListener;
}

/** A scope that takes event listeners: a component, a page or a desktop. */
export abstract class EventScope extends Scope {
  /** @internal By falling priority. It is replaced and never changed, so that it can be shared. */
  declare registrations?: readonly Registration[];

  /** Called when the events that the browser must send at once have changed. */
  protected listenersChanged(_name: string): void {}

  addEventListener<E = Event>(name: string, listener: EventListener<E>, options?: ListenerOptions): boolean;
  addEventListener<E = Event>(priority: number, name: string, listener: EventListener<E>): boolean;
  addEventListener(first: string | number, second: unknown, third?: unknown): boolean {
    const [name, listener, options] = (
      typeof first === 'number' ? [second, third, { priority: first }] : [first, second, third]
    ) as [string, EventListener, ListenerOptions?];
    if (typeof listener !== 'function' && typeof listener?.onEvent !== 'function')
      throw wrongType(`The listener of ${name}`, 'a function', listener);
    const added: Registration = { name: checkEventName(name), listener, ...options };
    this.replaceRegistrations(name, this.registrations?.concat(added).sort(byPriority) ?? [added]);
    return true;
  }

  removeEventListener<E = Event>(name: string, listener: EventListener<E>): boolean {
    const all = this.registrations ?? [];
    const index = all.findIndex((entry) => entry.name === name && entry.listener === listener);
    if (index >= 0) this.replaceRegistrations(name, all.toSpliced(index, 1));
    return index >= 0;
  }

  getEventListeners(name: string): EventListener[] {
    return (this.registrations ?? []).filter((entry) => entry.name === name).map((entry) => entry.listener);
  }

  /** With `atOnce`, deferrable listeners do not count. */
  isListenerAvailable(name: string, atOnce = false): boolean {
    const { registrations } = this;
    if (registrations)
      for (const entry of registrations)
        if (entry.name === name && !(atOnce && entry.deferrable)) return true;
    return false;
  }

  /** The events that the browser must send at once. */
  wantedEvents(): readonly string[] {
    const names: string[] = [];
    for (const { name, deferrable } of this.registrations ?? [])
      if (!deferrable && !names.includes(name)) names.push(name);
    return names;
  }

  private replaceRegistrations(name: string, registrations: readonly Registration[]): void {
    this.checkAccess();
    const before = this.isListenerAvailable(name, true);
    this.registrations = registrations;
    if (before !== this.isListenerAvailable(name, true)) this.listenersChanged(name);
  }
}

function byPriority(a: Registration, b: Registration): number {
  return (b.priority ?? 0) - (a.priority ?? 0);
}

import { messageOf, ZfuseError, type EventMessage } from '../../protocol/index.js';
import type { Queued } from '../widget/desktop.js';
import type { ZkEvent } from '../widget/event.js';
import { isWidget } from '../widget/lookup.js';
import type { Widget } from '../widget/widget.js';
import type * as ports from '../widget/desktop.js';

const specOf = ({ target, name }: ZkEvent) => target?.spec_.events.get(name);

/** For each entry of a state event's data, the property that it reports. */
export const stateOf = (event: ZkEvent) => specOf(event)?.state;

/** A copy as JSON would carry it, with widgets as uuids. */
export function wireValue(value: unknown, place: string): unknown {
  const replace = (_: string, each: unknown) =>
    isWidget(each) ? each.uuid : typeof each === 'bigint' ? String(each) : each;
  try {
    return value === undefined ? value : JSON.parse(JSON.stringify(value, replace));
  } catch (error) {
    throw new ZfuseError('bad-data', `${place} cannot be sent as JSON: ${messageOf(error)}`);
  }
}

export function toMessage({ event: { name, target, itemKey }, data }: Queued): EventMessage {
  const widget = target?.desktop === target ? null : target;
  return { name, uuid: widget?.uuid, id: widget?.id || undefined, itemKey, data };
}

export class EventQueue implements ports.EventQueue {
  entries: Queued[] = [];

  add(event: ZkEvent, deferred: boolean, ahead: boolean): void {
    const entry = { event, data: wireValue(event.data, `The data of ${event.name}`), deferred };
    const outdated = this.#outdatedBy(entry);
    if (outdated >= 0) this.entries.splice(outdated, 1);
    this.entries[ahead ? 'unshift' : 'push'](entry);
  }

  /** A state that a handler in between would see is not outdated. */
  #outdatedBy({ event, deferred }: Queued): number {
    const { latestOnly, state } = specOf(event) ?? {};
    if (!latestOnly && !(state && deferred)) return -1;
    const barrier = latestOnly ? -1 : this.entries.findLastIndex((other) => !other.deferred);
    const index = this.entries.findLastIndex(
      ({ event: { target, name } }) => target === event.target && name === event.name,
    );
    return index > barrier ? index : -1;
  }

  take(): Queued[] {
    return this.entries.splice(0);
  }

  restoreState(entries: Queued[], isRetriable: boolean): void {
    const kept = entries.filter(({ event, failedOnce }) => stateOf(event) && (isRetriable || !failedOnce));
    this.entries.unshift(...kept.map((entry) => ({ ...entry, deferred: true, failedOnce: !isRetriable })));
  }

  hasUnsent(widget: Widget, property: string): boolean {
    return this.entries.some(
      ({ event }) => event.target === widget && Object.values(stateOf(event) ?? {}).includes(property),
    );
  }
}

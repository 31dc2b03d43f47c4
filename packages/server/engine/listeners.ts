/** The event listeners of a component, a page or a desktop. */
import { currentExecution } from './context.js';
import { journalOf } from './keeping.js';
import { wrongType } from '../../protocol/index.js';

export interface ListenerOptions {
  /** Higher ones run first. */
  priority?: number;
  /** Does not make the browser send the event at once: a state event then rides with the next request. */
  deferrable?: boolean;
}

export interface Registration<Listener> extends ListenerOptions {
  name: string;
  listener: Listener;
}

export type ListenerArguments<Listener> =
  | [name: string, listener: Listener, options?: ListenerOptions]
  | [priority: number, name: string, listener: Listener];

interface Target<Listener> {
  /** By falling priority. The list is replaced and never changed, so that clones can share it. */
  registrations?: readonly Registration<Listener>[];
  checkAccess(): void;
  isListenerAvailable(name: string, atOnce?: boolean): boolean;
}

/** Told that the browser must now send an event at once, or no longer has to. */
type OnChange = (name: string) => void;

export function checkEventName(name: string): string {
  if (typeof name === 'string' && /^on[A-Z]/.test(name)) return name;
  throw wrongType("An event's name", '"on" and a capital letter, such as "onSave"', name);
}

export function isListener(
  value: unknown,
): value is ((event: never) => unknown) | { onEvent(event: never): unknown } {
  if (typeof value !== 'object') return typeof value === 'function';
  return !!value && 'onEvent' in value && typeof value.onEvent === 'function';
}

function replace<Listener>(
  target: Target<Listener>,
  name: string,
  list: Registration<Listener>[],
  onChange: OnChange,
) {
  target.checkAccess();
  const before = target.isListenerAvailable(name, true);
  journalOf(currentExecution()?.desktop)?.unrepeatable(
    target,
    `had a listener of ${name} added or removed by a handler`,
  );
  target.registrations = list;
  if (before !== target.isListenerAvailable(name, true)) onChange(name);
}

const startsWithPriority = <Listener>(
  args: ListenerArguments<Listener>,
): args is [number, string, Listener] => typeof args[0] === 'number';

export function addListener<Listener>(
  target: Target<Listener>,
  args: ListenerArguments<Listener>,
  onChange: OnChange,
): boolean {
  const [name, listener, options] = startsWithPriority(args)
    ? [args[1], args[2], { priority: args[0] }]
    : args;
  if (!isListener(listener)) throw wrongType(`The listener of ${name}`, 'a function', listener);
  const isThere = target.registrations?.some((entry) => entry.name === name && entry.listener === listener);
  if (isThere && currentExecution()?.desktop.webApp.duplicateIgnored) return false;
  const added: Registration<Listener> = { name: checkEventName(name), listener, ...options };
  const list = target.registrations?.concat(added).sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
  replace(target, name, list ?? [added], onChange);
  return true;
}

export function removeListener<Listener>(
  target: Target<Listener>,
  name: string,
  listener: unknown,
  onChange: OnChange,
): boolean {
  const all = target.registrations ?? [];
  const index = all.findIndex((entry) => entry.name === name && entry.listener === listener);
  if (index >= 0) replace(target, name, all.toSpliced(index, 1), onChange);
  return index >= 0;
}

export function listenersNamed<Listener>({ registrations = [] }: Target<Listener>, name: string): Listener[] {
  return registrations.filter((entry) => entry.name === name).map((entry) => entry.listener);
}

export function hasListener({ registrations }: Target<unknown>, name: string, atOnce: boolean): boolean {
  return !!registrations?.some((entry) => entry.name === name && !(atOnce && entry.deferrable));
}

/** The names of the events that have a listener which is not deferrable. */
export function urgentEvents({ registrations = [] }: Target<unknown>): string[] {
  const names: string[] = [];
  for (const { name, deferrable } of registrations)
    if (!deferrable && !names.includes(name)) names.push(name);
  return names;
}

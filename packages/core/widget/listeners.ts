import { wrongType } from '../../protocol/index.js';
import { isMethod, membersOf, type Method } from '../classes/types.js';

/** A function, an owner with a method of the event's name, or an owner and a function to call on it. */
export type ListenerForm<Callback = Method> = Callback | object | readonly [owner: object, callback?: Method];

export interface Subscription {
  owner: object;
  /** Absent where the owner's method is meant, which is looked up each time. */
  callback?: Method;
}

export function subscriptionOf(form: unknown, defaultOwner: object, name: string): Subscription {
  if (isMethod(form)) return { owner: defaultOwner, callback: form };
  const [owner, callback] = Array.isArray(form) ? form : [form];
  if (!owner || !/object|function/.test(typeof owner)) throw wrongType(name, 'a function or its owner', form);
  return { owner, callback };
}

export function isSame(one: Subscription, other: Subscription): boolean {
  return one.owner === other.owner && one.callback === other.callback;
}

export function notify({ owner, callback }: Subscription, name: string, args: unknown[]): unknown {
  const method = callback ?? membersOf(owner)[name];
  if (typeof method !== 'function') throw wrongType(`the listener's method ${name}`, 'a function', method);
  return method.apply(owner, args);
}

interface Entry extends Subscription {
  priority: number;
  /** It came from `replace`, whose next call takes it out. */
  isReplaceable?: boolean;
}

/** One widget's listeners, by event. A list is replaced and never changed, so a listener may listen and unlisten. */
export class Listeners {
  readonly #byEvent = new Map<string, Entry[]>();

  /** In the order of calling: higher priorities first. */
  of(name: string): readonly Subscription[] {
    return this.#byEvent.get(name) ?? [];
  }

  add(name: string, subscription: Subscription, priority: number): void {
    this.#update(name, () => true, { ...subscription, priority });
  }

  remove(name: string, subscription: Subscription): void {
    this.#update(name, (entry) => !isSame(entry, subscription));
  }

  /** Sets or removes the one listener that the page gave by `setListener`. */
  replace(name: string, subscription: Subscription | undefined): void {
    const added = subscription && { ...subscription, priority: 0, isReplaceable: true };
    this.#update(name, ({ isReplaceable }) => !isReplaceable, added);
  }

  #update(name: string, keeps: (entry: Entry) => boolean, added?: Entry): void {
    const entries = this.#byEvent.get(name)?.filter(keeps) ?? [];
    if (added) entries.push(added);
    this.#byEvent.set(
      name,
      entries.sort((one, other) => other.priority - one.priority),
    );
  }
}

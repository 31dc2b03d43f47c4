import { wrongType } from '../../protocol/index.js';
import { membersOf, type Method } from '../classes/types.js';
import type { Widget } from '../widget/widget.js';
import type { ZkEvent } from './event.js';

/** A method's type, so that a listener may name a more exact `this` or event. */
export type Listener<Owner = Widget, Data = unknown> = {
  listener(this: Owner, event: ZkEvent<Data> & Data): unknown;
}['listener'];

/** A function, an owner with a method of the event's name, or an owner and a function to call on it. */
export type ListenerForm<Callback = Listener> =
  Callback | object | readonly [owner: object, callback?: Method];

export interface Subscription {
  owner: object;
  /** Absent where the owner's method is meant, which is looked up each time. */
  callback?: Method;
}

export function subscriptionOf(form: unknown, defaultOwner: object, name: string): Subscription {
  if (typeof form === 'function') return { owner: defaultOwner, callback: form as Method };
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

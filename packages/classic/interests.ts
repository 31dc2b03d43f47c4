/** Which events the server wants, and how soon: the properties `$onX`, `$$onX`, `$$0onX` and `$$1onX`. */
import type { WithOriginals } from '../core/classes/override.js';
import type { Widget, ZkEvent } from '../core/toolkit.js';

/** By the name of the flag. For `$onX` and `$$onX`, true is "at once" and false "with the next request". */
type Flags = Map<string, boolean>;

interface Interests {
  own: Flags;
  ofClass: Flags;
  /** Its `fireX` has been overridden. */
  queues?: boolean;
}

const FLAG = /^\$(\$[01]?)?(?=on[A-Z])/;

/** The server sends the `$$` flags with the first widget of a class alone. */
const flagsByClass = new Map<string, Flags>();
const interestsOf = new WeakMap<Widget, Interests>();

export const isFlag = (name: string): boolean => FLAG.test(name);

/** `className` is the server's name for the widget's class. */
export function trackInterests(widget: Widget, className: string): void {
  if (!flagsByClass.has(className)) flagsByClass.set(className, new Map());
  interestsOf.set(widget, { own: new Map(), ofClass: flagsByClass.get(className)! });
}

/** `null` withdraws a flag. Call `applyInterests` afterwards. */
export function noteFlag(widget: Widget, name: string, value: unknown): void {
  const flags = interestsOf.get(widget)?.[name[1] === '$' ? 'ofClass' : 'own'];
  if (value == null) flags?.delete(name);
  else flags?.set(name, !!value);
}

/** True for "at once", false for "with the next request", and `undefined` for an event that is not wanted. */
export function urgencyOf(widget: Widget, name: string): boolean | undefined {
  const { own, ofClass } = interestsOf.get(widget) ?? {};
  return ofClass?.get(`$$${name}`) || (own?.get(`$${name}`) ?? ofClass?.get(`$$${name}`));
}

/** Which waiting event of the same name and target a new one replaces. */
export function replacementOf(widget: Widget, name: string): 'any' | 'adjacent' | undefined {
  const flags = interestsOf.get(widget)?.ofClass;
  return flags?.get(`$$0${name}`) ? 'any' : flags?.get(`$$1${name}`) ? 'adjacent' : undefined;
}

/** Not a listener, since some widgets act otherwise when they have one: a menu then stops opening on a click. */
function fireAndQueue(this: WithOriginals<Widget>, event: ZkEvent, timeout?: number): ZkEvent {
  const { name, opts, stopped, auStopped } = this.$fireX(event, timeout);
  const isLeft = !stopped && !auStopped && !opts.toServer && !this.spec_.events.get(name)?.state;
  if (isLeft && this.desktop && urgencyOf(this, name) === false) this.sendAU_(event, -1);
  return event;
}

export function applyInterests(widget: Widget): void {
  const interests = interestsOf.get(widget);
  if (!interests) return;
  const names = new Set(
    [...interests.own.keys(), ...interests.ofClass.keys()].map((flag) => flag.replace(FLAG, '')),
  );
  widget.setOn([...names].filter((name) => urgencyOf(widget, name)));
  // The engine queues state events by itself.
  const waits = (name: string) => urgencyOf(widget, name) === false && !widget.spec_.events.get(name)?.state;
  if (interests.queues || ![...names].some(waits)) return;
  interests.queues = true;
  widget.setOverride('fireX', fireAndQueue);
}

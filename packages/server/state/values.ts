/** Turns an application's values into text and back. Reading runs no code but that of registered classes. */
import { DevalueError, parse, stringify } from 'devalue';
import { hasPrivateMembers } from '../../bind/index.js';
import { CalendarDay, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { Snapshot } from '../components/snapshot.js';
import { ListModelList } from '../models/list-model-list.js';
import { isPlainList } from '../models/stored-models.js';
import { SimpleListModel } from '../models/sub-model.js';

type AnyClass = new (...args: never[]) => object;

/** How the instances of one class are stored. */
interface Codec {
  readonly name: string;
  /** `undefined` for an instance that cannot be stored. */
  save(instance: never): unknown;
  create(): object;
  restore(instance: never, state: never): unknown;
}

const byPrototype = new WeakMap<object, Codec>();
const byName = new Map<string, Codec>();

function addCodec(Class: AnyClass, codec: Codec): void {
  byPrototype.set(Class.prototype, codec);
  byName.set(codec.name, codec);
}

export const storesItself = (instance: object): boolean =>
  ['save', 'restore'].every((name) => typeof Reflect.get(instance, name) === 'function');

/**
 * Lets a page's or a session's state hold instances of a class, under a name that outlasts deployments. They come back
 * with their fields, and without a call of the constructor. A class with `save()` and `restore(state)` is instead
 * constructed without arguments, and given what it saved.
 */
export function registerClass(name: string, Class: AnyClass): void {
  if (typeof name !== 'string' || !name) throw wrongType("registerClass's name", 'some text', name);
  if (typeof Class !== 'function' || !Class.prototype) throw wrongType('registerClass', 'a class', Class);
  if (storesItself(Class.prototype))
    return addCodec(Class, {
      name,
      save: (instance: { save(): unknown }) => instance.save() ?? null,
      create: () => new Class(),
      restore: (instance: { restore(state: unknown): unknown }, state) => instance.restore(state),
    });
  const create = (): object => Object.create(Class.prototype);
  if (hasPrivateMembers(create()) || isBuiltIn(create()))
    throw new ZfuseError(
      'not-storable',
      `${Class.name} holds more than its fields. Give it save() and restore(state).`,
    );
  addCodec(Class, { name, save: (instance: object) => ({ ...instance }), create, restore: Object.assign });
}

addCodec(CalendarDay, {
  name: 'zfuse:day',
  save: (day: Date) => day.getTime(),
  create: () => Object.setPrototypeOf(new Date(), CalendarDay.prototype),
  restore: (day: Date, time: number) => day.setTime(time),
});

for (const [name, Model] of Object.entries({
  'zfuse:list': ListModelList,
  'zfuse:search-list': SimpleListModel,
}))
  addCodec(Model, {
    name,
    save: (model: ListModelList) =>
      isPlainList(model) ? [model.toArray(), model.isMultiple(), model.getSelection()] : undefined,
    create: () => new Model([]),
    restore(model: ListModelList, [items, multiple, selection]: [unknown[], boolean, unknown[]]) {
      model.addAll(items);
      model.setMultiple(multiple);
      model.setSelection(selection);
    },
  });

const BUILT_IN = [Array, Map, Set, Date, RegExp];
const PLAIN = new Set<unknown>([null, ...[Object, Snapshot, ...BUILT_IN].map((Class) => Class.prototype)]);

function isBuiltIn(value: object): boolean {
  return BUILT_IN.some((Class) => value instanceof Class);
}

/** Objects that live outside the stored value, such as a session's attributes, and are stored by name. */
export interface References {
  nameOf(value: object): string | undefined;
  find(name: string): unknown;
}

/** Stands in for a value that the library would store as less than it is. It refuses a function, and says where that was. */
const refused = (value: object) => Object.assign(() => {}, { refused: value });

function reduceInstance(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return undefined;
  const prototype = Object.getPrototypeOf(value);
  if (PLAIN.has(prototype)) return undefined;
  const codec = byPrototype.get(prototype);
  const state: unknown = codec && Reflect.apply(codec.save, codec, [value]);
  if (codec && state !== undefined) return [codec.name, state];
  return isBuiltIn(value) ? refused(value) : undefined;
}

function describe(given: unknown): string {
  const value: unknown = Object(given).refused ?? given;
  if (typeof value !== 'object' || !value) return `a ${typeof value}`;
  return `an instance of ${value.constructor?.name || 'a nameless class'}`;
}

/** Throws `not-storable`, with the place that `placeOf` makes of a path such as `.orders[3]`. */
export function encode(value: unknown, placeOf: (path: string) => string, references?: References): string {
  const reference = (one: unknown) => typeof one === 'object' && !!one && references?.nameOf(one);
  try {
    return stringify(value, { reference, instance: reduceInstance });
  } catch (error) {
    if (!(error instanceof DevalueError)) throw error;
    const advice = 'Pass its class to registerClass, or leave it out with save() and restore(state).';
    throw new ZfuseError('not-storable', `${placeOf(error.path)} is ${describe(error.value)}. ${advice}`);
  }
}

export function decode<Value>(text: string, references?: References): Value {
  const made = new Map<unknown, object>();
  // An instance that refers to itself is asked for twice, first without its state.
  function instance(payload: [name: string, state?: unknown]): object {
    const codec = byName.get(payload[0]);
    if (!codec)
      throw new ZfuseError(
        'unknown-class',
        `No class is registered as ${quote(payload[0])}. Call registerClass in the configuration file.`,
      );
    const one = made.get(payload) ?? codec.create();
    made.set(payload, one);
    if (payload[1] !== undefined) Reflect.apply(codec.restore, codec, [one, payload[1]]);
    return one;
  }
  return parse(text, { instance, reference: (name: string) => references?.find(name) });
}

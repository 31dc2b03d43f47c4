/**
 * Makes the objects that bindings read tell of their changes. A property becomes an accessor on the object itself, and
 * there is no proxy: identity, `#private` members and references taken earlier all keep working.
 */
import { isRecord } from '../../protocol/index.js';
import { lacksMember, memberOf, toText, type ReadObserver } from '../../zuml/index.js';
import { contentsOf, isCollection, suspect, watchContents } from './contents.js';
import { collect, currentReading, newReading, Source, type Reading } from './sources.js';

/** The app's code gets the items of a longer collection unwatched, as each watched one takes memory. */
const MOST_WATCHED_ITEMS = 2000;

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** A property is giving `value` to code. That may change it, or within an evaluation may read any part of it. */
export function handOut<Value>(value: Value): Value {
  if (!isObject(value)) return value;
  const reading = currentReading();
  if (!reading) suspect(value);
  else if (reading.isOpaque) watchWhole(value, reading);
  return value;
}

/** The value of a watched property. */
export class Cell<Value = unknown> extends Source {
  constructor(private value: Value) {
    super();
  }

  get(): Value {
    this.depend();
    return handOut(this.value);
  }

  set(value: Value): void {
    const isChange = !Object.is(value, this.value);
    this.value = value;
    // A getter that fills a cache or counts its calls would otherwise run for ever.
    if (!currentReading()) this.notify(isChange);
  }
}

/** Serves as both getter and setter, which is also how a watched property is told from an accessor of the app's. */
function access(this: Pick<Cell, 'get' | 'set'>, ...assigned: unknown[]): unknown {
  return assigned.length ? this.set(assigned[0]) : this.get();
}

export function defineCell(
  target: object,
  key: string,
  cell: Pick<Cell, 'get' | 'set'>,
  enumerable = true,
): void {
  const accessor = access.bind(cell);
  Object.defineProperty(target, key, { get: accessor, set: accessor, enumerable, configurable: true });
}

/** A field that its class does not declare. It stays hidden until it is first assigned. */
class UndeclaredField extends Cell {
  constructor(
    private readonly target: object,
    private readonly key: string,
  ) {
    super(undefined);
  }

  override set(value: unknown): void {
    Reflect.defineProperty(this.target, this.key, { enumerable: true });
    super.set(value);
  }
}

/** Returns false where the object has no such property of its own, or one that cannot be intercepted. */
function watchProperty(target: object, key: string): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(target, key);
  if (!descriptor) return false;
  if (descriptor.get) return descriptor.get === descriptor.set;
  if (descriptor.configurable && descriptor.writable)
    defineCell(target, key, new Cell(descriptor.value), descriptor.enumerable);
  return !!descriptor.configurable || !descriptor.writable;
}

const foreignClasses: Function[] = [];

/** Leaves the instances of these classes untouched. They are machinery, and no state of the app's. */
export function neverWatch(...classes: Function[]): void {
  foreignClasses.push(...classes);
}

/** A list model of the server's, which tells of its own changes. */
export interface ListModel {
  addListDataListener(listener: () => void): void;
  getSize(): number;
  getElementAt(index: number): unknown;
  getSelection(): Iterable<unknown>;
  setSelection(items: Iterable<unknown>): void;
}

export const isListModel = (value: unknown): value is ListModel =>
  isObject(value) && 'addListDataListener' in value;

const modelSources = new WeakMap<ListModel, Source>();

function watchModel(model: ListModel): void {
  let source = modelSources.get(model);
  if (!source) {
    modelSources.set(model, (source = new Source()));
    model.addListDataListener(source.notify.bind(source, true));
  }
  source.depend();
}

/** A record, or an instance of one of the app's classes. */
export function isAppObject(value: object): boolean {
  if (isRecord(value)) return true;
  if (Object.prototype.toString.call(value) !== '[object Object]' || isListModel(value)) return false;
  return !foreignClasses.some((type) => value instanceof type);
}

const privateByPrototype = new WeakMap<object, boolean>();

/** The language cannot tell, so this looks at the source of the object's classes. */
export function hasPrivateMembers(target: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(target);
  if (!prototype) return false;
  let has = privateByPrototype.get(prototype);
  if (has === undefined) {
    has = /\.#[\w$]/.test(String(prototype.constructor)) || hasPrivateMembers(prototype);
    privateByPrototype.set(prototype, has);
  }
  return has;
}

const wholeObjects = new WeakSet<object>();

function watchProperties(target: object): void {
  for (const key of Object.keys(target)) watchProperty(target, key);
}

/** Prepares an object for code that may read any part of it. What its properties hold follows when they are read. */
function watchWhole(target: object, reading: Reading): void {
  if (isListModel(target)) return watchModel(target);
  if (target instanceof Date) return void watchContents(target).depend();
  const holdsItems = isCollection(target);
  if (!holdsItems && !isAppObject(target)) return;
  const contents = watchContents(target);
  if (!contents.depend() && contents.inner) return;
  if (!holdsItems) {
    if (!contents.inner) watchProperties(target);
    contents.inner = [];
    reading.readsPrivate ||= hasPrivateMembers(target);
    return;
  }
  const size = Array.isArray(target) ? target.length : target.size;
  if (size > MOST_WATCHED_ITEMS) reading.unwatchedItems += size;
  contents.inner ??= size > MOST_WATCHED_ITEMS ? [] : watchItems(contentsOf(target));
  for (const item of contents.inner) watchWhole(item, reading);
}

/** Watches the properties of the items. Returns the items that need more than that at each reading. */
function watchItems(items: readonly unknown[]): object[] {
  return items.filter(isObject).filter((item) => {
    if (!isAppObject(item) || hasPrivateMembers(item)) return true;
    if (!wholeObjects.has(item)) watchProperties(item);
    wholeObjects.add(item);
    return false;
  });
}

/** Says that code is about to run which may read any part of these values. */
export function expose(...values: readonly unknown[]): void {
  const reading = currentReading();
  if (!reading) return;
  reading.isOpaque = true;
  for (const value of values) if (isObject(value)) watchWhole(value, reading);
}

/** Depends on which items a collection, a record or a model has, and not on what is inside them. */
export function watchMembership(value: object): void {
  if (!currentReading()) return;
  if (isListModel(value)) watchModel(value);
  else if (isCollection(value) || isRecord(value) || value instanceof Date) watchContents(value).depend();
  else expose(value);
}

/** An object with this method answers `object[key]` itself, for any kind of key. */
export const LOOK_UP = Symbol('lookUp');

function watchMember(base: object, key: unknown): void {
  if (base instanceof Map || (Array.isArray(base) && typeof key === 'number'))
    return watchContents(base).dependOnKey(key);
  if (isCollection(base) || base instanceof Date) return watchMembership(base);
  const name = toText(key);
  if (!isAppObject(base)) return expose(base);
  if (watchProperty(base, name)) return;
  if (!lacksMember(base, name)) return expose(base);
  // A record may be a dictionary, whose keys must stay as they are.
  if (isRecord(base) || /^\d+$/.test(name) || !Object.isExtensible(base)) expose(base);
  else defineCell(base, name, new UndeclaredField(base, name), false);
}

/** For a draft of a form: the object that it stands for. */
export const originals = new WeakMap<object, object>();

export const originalOf = (value: unknown): unknown => (isObject(value) && originals.get(value)) || value;

export const observer: ReadObserver = {
  member(base, key) {
    const reading = currentReading();
    if (reading && (base == null || key == null)) reading.metNull = true;
    if (!isObject(base)) return memberOf(base, key);
    if (LOOK_UP in base && typeof base[LOOK_UP] === 'function') return base[LOOK_UP](key) ?? null;
    if (reading && key != null) watchMember(base, key);
    return memberOf(base, key);
  },

  calling(receiver, args) {
    if (typeof receiver !== 'string' || args.some(isObject)) expose(receiver, ...args);
  },

  operand(value) {
    if (!isObject(value)) return value;
    if (!isCollection(value) && !(value instanceof Date) && originals.has(value)) return originalOf(value);
    watchMembership(value);
    return value;
  },
};

/** For state that cannot be watched: the bindings that read `target[name]` load again. `*` stands for all names. */
export function notifyChange(target: object, name: string): void {
  const reading = newReading();
  collect(reading, () => {
    watchContents(target).depend();
    for (const key of name === '*' || name === '.' ? Object.keys(target) : [name])
      if (isAppObject(target) && watchProperty(target, key)) Reflect.get(target, key);
  });
  for (const source of reading.sources) source.notify();
}

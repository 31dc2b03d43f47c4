/**
 * A form's draft: an object of the original's class that shows the original's values until they are edited. Nested objects
 * get drafts when they are first read, so the size of the graph behind a form does not matter.
 */
import { isRecord } from '../protocol/index.js';
import { memberOf, setMember } from '../zuml/index.js';
import { descriptorOf, memberNames } from './evaluation.js';
import { contentsOf, haveSameItems, isCollection, watchContents } from './watching/contents.js';
import {
  Cell,
  defineCell,
  expose,
  handOut,
  hasPrivateMembers,
  isAppObject,
  isObject,
  observer,
  originalOf,
  originals,
  watchMembership,
} from './watching/observer.js';
import { Source } from './watching/sources.js';

/** One edit, as a snapshot stores it. */
export type Edit = readonly [path: readonly unknown[], value: unknown];

type Container = unknown[] | Map<unknown, unknown> | Set<unknown> | Date;

const UNEDITED = Symbol('unedited');
const isContainer = (value: object): value is Container => isCollection(value) || value instanceof Date;

function areEqual(one: unknown, other: unknown): boolean {
  if (one instanceof Date && other instanceof Date) return +one === +other;
  // An emptied textbox gives '' for a property that was `null`.
  return Object.is(one ?? '', other ?? '');
}

/** Gives `target` the contents of `source`, each mapped. */
function refill(target: Container, source: Container, map: (item: unknown) => unknown): void {
  if (target instanceof Date) target.setTime(+source);
  else if (target instanceof Map && source instanceof Map) {
    const entries = [...source];
    target.clear();
    for (const [key, value] of entries) target.set(key, map(value));
  } else {
    const items = contentsOf(source).map(map);
    if (Array.isArray(target)) target.splice(0);
    else target.clear();
    for (const item of items) {
      if (Array.isArray(target)) target.push(item);
      else if (target instanceof Set) target.add(item);
    }
  }
}

function emptyLike(container: Container): Container {
  if (Array.isArray(container)) return [];
  return container instanceof Date ? new Date(0) : container instanceof Map ? new Map() : new Set();
}

/** The draft of one object. */
interface Part {
  readonly draft: object;
  /** The drafts inside it that have been read, by key. */
  inner(): Iterable<readonly [unknown, unknown]>;
  /** Its own changes. The key is absent where the whole contents are meant. */
  edits(): Edit[];
  commit(): void;
}

class ObjectPart implements Part {
  readonly draft: object;
  readonly #fields = new Map<string, { edit: Cell; shown?: unknown }>();

  constructor(
    private readonly original: object,
    private readonly drafts: Draft,
  ) {
    this.draft = Object.create(Object.getPrototypeOf(original));
    for (const key of Object.keys(original)) this.#addField(key, true);
    if (hasPrivateMembers(original)) this.#coverPrivateState();
  }

  *inner(): Iterable<readonly [unknown, unknown]> {
    for (const [key, { edit, shown }] of this.#fields)
      yield [key, edit.get() === UNEDITED ? shown : edit.get()];
  }

  edits(): Edit[] {
    watchContents(this.draft).depend();
    const added = Object.keys(this.draft).filter((key) => !this.#fields.has(key));
    const values = [
      ...Array.from(this.#fields, ([key, { edit }]) => [key, edit.get()] as const),
      ...added.map((key) => [key, observer.member(this.draft, key)] as const),
    ];
    return values.flatMap(([key, value]): Edit[] => {
      const edited = value === UNEDITED ? value : this.drafts.resolve(value);
      return edited === UNEDITED || areEqual(edited, observer.member(this.original, key))
        ? []
        : [[[key], edited]];
    });
  }

  commit(): void {
    for (const [[key], value] of this.edits()) setMember(this.original, key, value);
    for (const key of Object.keys(this.draft)) if (!this.#fields.has(key)) this.#addField(key, true);
    for (const field of this.#fields.values()) {
      if (field.edit.get() === UNEDITED) continue;
      field.shown = this.drafts.of(field.edit.get());
      field.edit.set(UNEDITED);
    }
  }

  #addField(key: string, enumerable: boolean): void {
    const field: { edit: Cell; shown?: unknown } = { edit: new Cell<unknown>(UNEDITED) };
    const get = () => {
      const edited = field.edit.get();
      const value = edited === UNEDITED ? observer.member(this.original, key) : edited;
      return handOut((field.shown = this.drafts.of(value)));
    };
    this.#fields.set(key, field);
    defineCell(this.draft, key, { get, set: (value) => field.edit.set(value) }, enumerable);
  }

  /** A draft cannot have `#private` fields. Pairs of accessors become fields, and code that needs more runs on the original. */
  #coverPrivateState(): void {
    const { original, draft } = this;
    const define = (name: string, descriptor: PropertyDescriptor) =>
      Object.defineProperty(draft, name, { ...descriptor, configurable: true });
    const onDraftOrOriginal =
      (code: Function) =>
      (...args: unknown[]): unknown => {
        try {
          return code.apply(draft, args);
        } catch (error) {
          if (!(error instanceof TypeError)) throw error;
          expose(original);
          return code.apply(original, args);
        }
      };
    const names = memberNames(original).filter((name) => !Object.hasOwn(original, name));
    for (const name of names) {
      const { get, set, value } = descriptorOf(original, name) ?? {};
      const [, verb, rest = ''] = /^(get|is|set)([A-Z].*)/.exec(name) ?? [];
      const key = rest.charAt(0).toLowerCase() + rest.slice(1);
      if (get && set) this.#addField(name, true);
      else if (get) define(name, { get: onDraftOrOriginal(get) });
      else if (verb && names.includes(`set${rest}`)) {
        if (!this.#fields.has(key)) this.#addField(key, true);
        const setter = (given: unknown) => Reflect.set(draft, key, given);
        define(name, { value: verb === 'set' ? setter : () => Reflect.get(draft, key) });
      } else if (typeof value === 'function') define(name, { value: onDraftOrOriginal(value) });
    }
  }
}

class ContainerPart implements Part {
  readonly draft: Container;
  /** What the original held when it was last copied. */
  #copied: readonly unknown[] | undefined;

  constructor(
    private readonly original: Container,
    private readonly drafts: Draft,
  ) {
    this.draft = emptyLike(original);
  }

  /** Copies the original, unless the draft has been edited. */
  catchUp(): void {
    watchMembership(this.original);
    const now = contentsOf(this.original);
    if (this.#copied && (haveSameItems(this.#copied, now) || this.#isEdited())) return;
    this.#copied = [...now];
    refill(this.draft, this.original, (item) => this.drafts.of(item));
  }

  inner(): Iterable<readonly [unknown, unknown]> {
    const { draft } = this;
    return draft instanceof Map ? draft : contentsOf(draft).entries();
  }

  edits(): Edit[] {
    watchMembership(this.draft);
    if (!this.#isEdited()) return [];
    const contents = emptyLike(this.draft);
    refill(contents, this.draft, (item) => this.drafts.resolve(item));
    return [[[], contents]];
  }

  commit(): void {
    if (!this.#isEdited()) return;
    refill(this.original, this.draft, (item) => this.drafts.resolve(item));
    this.#copied = [...contentsOf(this.original)];
    refill(this.draft, this.original, (item) => this.drafts.of(item));
  }

  #isEdited(): boolean {
    return !haveSameItems(this.#copied ?? [], contentsOf(this.draft).map(originalOf));
  }
}

/** The drafts of an object and of all that is reached through it. */
export class Draft {
  readonly root: unknown;
  /** By the original, and by the draft. */
  readonly #parts = new Map<object, Part>();
  /** Changes when a part is added. */
  readonly #growth = new Source();

  constructor(readonly original: unknown) {
    this.root = this.of(original);
  }

  /** The draft of a value. Machinery and immutable values stand for themselves. */
  of(value: unknown): unknown {
    if (!isObject(value)) return value;
    let part = this.#parts.get(value);
    if (!part) {
      if (!isContainer(value) && !isAppObject(value)) return value;
      part = isContainer(value) ? new ContainerPart(value, this) : new ObjectPart(value, this);
      this.#parts.set(value, part).set(part.draft, part);
      originals.set(part.draft, value);
      this.#growth.notify();
    }
    if (part instanceof ContainerPart) part.catchUp();
    return part.draft;
  }

  /** What is to be saved for a value that may be, or hold, drafts. */
  resolve(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (this.#parts.get(value)?.draft === value) return originalOf(value);
    const isDraft = (item: unknown) => isObject(item) && this.#parts.get(item)?.draft === item;
    if (isRecord(value) && Object.values(value).some(isDraft))
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.resolve(item)]));
    if (!isCollection(value) || !contentsOf(value).some(isDraft)) return value;
    const copy = emptyLike(value);
    refill(copy, value, (item) => this.resolve(item));
    return copy;
  }

  /** Outer edits come before those inside them. */
  edits(): Edit[] {
    this.#growth.depend();
    return this.#reachable().flatMap(([path, part]) =>
      part.edits().map(([key, value]): Edit => [[...path, ...key], value]),
    );
  }

  /** Makes the edits of another draft again. */
  replay(edits: readonly Edit[]): void {
    for (const [path, value] of edits) {
      const at = (steps: readonly unknown[]) => steps.reduce(stepInto, this.root);
      const [target, owner] = [at(path), at(path.slice(0, -1))];
      const [held, given] = [Object(target), Object(value)];
      if (isContainer(held) && isContainer(given) && held.constructor === given.constructor)
        refill(held, given, (item) => this.of(item));
      else if (isObject(owner)) setMember(owner, path.at(-1), value);
    }
  }

  /** Writes the edits to the originals. */
  commit(): void {
    for (const [, part] of this.#reachable()) part.commit();
  }

  /** An object that has been replaced in the draft is not among them, and so keeps its values. */
  #reachable(): [path: unknown[], Part][] {
    const found = new Map<Part, unknown[]>();
    const visit = (value: unknown, path: unknown[]) => {
      const part = isObject(value) && this.#parts.get(value);
      if (part && !found.has(part)) found.set(part, path);
    };
    visit(this.root, []);
    for (const [part, path] of found) for (const [key, value] of part.inner()) visit(value, [...path, key]);
    return Array.from(found, ([part, path]) => [path, part]);
  }
}

const stepInto = (base: unknown, key: unknown) =>
  base instanceof Set ? [...base][Number(key)] : memberOf(base, key);

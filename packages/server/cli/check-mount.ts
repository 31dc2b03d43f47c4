import {
  allSpecs,
  specs,
  checkValue,
  childProblem,
  eventProblem,
  findSpec,
  resolveSpec,
  urlProblem,
  type ResolvedSpec,
} from '../../catalog/index.js';
import {
  DEEPEST_NODE,
  didYouMean,
  getOwn,
  isRecord,
  MOUNT_SHAPES,
  quote,
  wrongType,
  ZfuseError,
  type Shape,
} from '../../protocol/index.js';
import { parseConstraint } from '../../values/index.js';
import { placed, type MarkupError, type Source } from '../../zuml/index.js';
import { parseJson, type Located } from './json-source.js';

/** The keys of a node that are not properties, each with what it must hold. */
const STRUCTURE: Readonly<Record<string, Shape>> = {
  widget: ['a tag or the name of a class', (value) => typeof value === 'string'],
  uuid: ['letters, digits, _ . : or -', (value) => typeof value === 'string' && /^\w[\w.:-]*$/.test(value)],
  children: MOUNT_SHAPES.roots,
  on: MOUNT_SHAPES.on,
  listeners: ['a map', isRecord],
  overrides: ['a map', isRecord],
  attributes: ['a map', isRecord],
};

const CLASS_NAME = /^[\w$]+(\.[\w$]+)+$/;

class MountInspection {
  readonly problems: MarkupError[] = [];
  private readonly uuids = new Set<unknown>();
  private depth = 0;

  constructor(private readonly source: Source) {}

  mount(top: Located): void {
    const { entries, items } = top;
    if (entries?.has('widget')) return void this.node(top, 'node', new Set());
    if (items) return this.nodes(items, 'roots', new Set());
    if (!entries?.has('roots'))
      return this.report(top, wrongType('the mount', '{"roots": […]} or {"widget": …}', top.value));
    for (const [key, entry] of entries) {
      const shape = getOwn(MOUNT_SHAPES, key);
      if (shape && (entry.value != null || key === 'roots') && !shape[1](entry.value))
        this.report(entry, wrongType(key, shape[0], entry.value));
      if (!shape && key !== '$schema')
        this.refuse(
          entry,
          'unknown-key',
          `A mount has no key ${quote(key)}.${didYouMean(key, Object.keys(MOUNT_SHAPES))}`,
        );
    }
    this.nodes(entries.get('roots')?.items ?? [], 'roots', new Set());
  }

  private report({ offset }: Located, error: unknown): void {
    this.problems.push(placed(error, { source: this.source, offset }));
  }

  private refuse(at: Located, code: string, message: string): void {
    this.report(at, new ZfuseError(code, message));
  }

  private nodes(items: readonly Located[], path: string, ids: Set<unknown>, parent?: ResolvedSpec): void {
    if (items[0] && this.depth >= DEEPEST_NODE)
      return this.refuse(
        items[0],
        'too-deep',
        `A browser draws no nodes that nest over ${DEEPEST_NODE} deep.`,
      );
    const tags = new Set<string>();
    items.forEach((item, index) => {
      const spec = this.node(item, `${path}[${index}]`, ids);
      const problem = parent && spec && childProblem(parent, spec, (tag) => tags.has(tag));
      if (problem) this.refuse(item, 'wrong-child', `${path}[${index}]: ${problem}`);
      for (const tag of spec?.tags ?? []) tags.add(tag);
    });
  }

  /** Returns its spec. An app's own class has none, so its properties pass. */
  private node(at: Located, path: string, ids: Set<unknown>): ResolvedSpec | undefined {
    if (typeof at.value === 'string') return resolveSpec(specs.label);
    const name = at.entries?.get('widget');
    if (!name)
      return void this.report(
        at,
        wrongType(path, 'a node such as {"widget": "label"}, or a string', at.value),
      );
    const tag = typeof name.value === 'string' ? name.value : undefined;
    const found = tag ? findSpec(tag) : undefined;
    const spec = found && resolveSpec(found);
    if (!spec && tag !== undefined && !CLASS_NAME.test(tag)) {
      const hint = didYouMean(
        tag,
        allSpecs().flatMap((one) => one.tag ?? []),
      );
      this.refuse(name, 'unknown-widget', `${path}.widget: ${quote(tag)} is not a widget.${hint}`);
    }
    for (const [key, entry] of at.entries ?? []) {
      try {
        this.entry(key, entry.value, spec, `${path}.${key}`, key === 'id' ? ids : this.uuids);
      } catch (error) {
        this.report(entry, error);
      }
    }
    if (spec) this.events(at, spec, path);
    this.depth++;
    this.nodes(
      at.entries?.get('children')?.items ?? [],
      `${path}.children`,
      !spec || spec.idSpace ? new Set() : ids,
      spec,
    );
    this.depth--;
    return spec;
  }

  private events({ entries }: Located, spec: ResolvedSpec, path: string): void {
    const check = (key: string, name: unknown, at: Located) => {
      const problem = typeof name === 'string' && eventProblem(spec, name);
      if (problem) this.refuse(at, 'unknown-event', `${path}.${key}: ${problem}`);
    };
    for (const item of entries?.get('on')?.items ?? []) check('on', item.value, item);
    for (const [name, entry] of entries?.get('listeners')?.entries ?? []) check('listeners', name, entry);
  }

  private entry(
    key: string,
    value: unknown,
    spec: ResolvedSpec | undefined,
    place: string,
    taken: Set<unknown>,
  ): void {
    const [shape, property] = [getOwn(STRUCTURE, key), spec?.properties.get(key)];
    if (shape && (value != null || key === 'widget') && !shape[1](value))
      throw wrongType(place, shape[0], value);
    if (!shape && spec && !property) {
      const hint = /^on[A-Z]/.test(key)
        ? ' Events go into "on" or "listeners".'
        : didYouMean(key, [...spec.properties.keys(), ...Object.keys(STRUCTURE)]);
      throw new ZfuseError('unknown-property', `${place}: ${spec.tag} has no property ${quote(key)}.${hint}`);
    }
    const refusal = property && urlProblem(property, checkValue(property, value, place), place);
    if (refusal) throw refusal;
    if (property && key === 'constraint' && typeof value === 'string') parseConstraint(value);
    if ((key !== 'id' && key !== 'uuid') || !value) return;
    if (taken.has(value))
      throw new ZfuseError(`duplicate-${key}`, `${place}: ${quote(value)} is used twice.`);
    taken.add(value);
  }
}

/** What is wrong with a mount in a JSON file. */
export function mountProblems(source: Source): MarkupError[] {
  const inspection = new MountInspection(source);
  inspection.mount(parseJson(source));
  return inspection.problems;
}

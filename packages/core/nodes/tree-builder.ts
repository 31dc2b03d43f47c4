/** Makes widgets of JSON nodes. Every error names its place in the JSON, and nothing touches the page. */
import { childProblem } from '../../catalog/base.js';
import { DEEPEST_NODE, didYouMean, isRecord, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import type { Desktop } from '../widget/desktop.js';
import { makeDormant } from '../widget/dormant.js';
import { boundFellow, ownsSpace, spaceOf } from '../widget/id-space.js';
import { isWidget, widgetOfUuid } from '../widget/lookup.js';
import { keysInOrder } from '../widget/options.js';
import { findClass, knownNames } from '../widget/registry.js';
import { childrenOf, isAncestor } from '../widget/tree.js';
import type { Widget } from '../widget/widget.js';
import { canWait, keyFinder } from './dormant-nodes.js';
import { applyEntry, STRUCTURE } from './entries.js';

/** Where each id of a space was first used. */
type Ids = Map<string, string>;

/** A string stands for a label. */
export function nodeOf(given: unknown): unknown {
  return typeof given === 'string' ? { widget: 'label', value: given } : given;
}

export function checkUuid(uuid: unknown, place: string, replaced?: Widget): string {
  if (typeof uuid !== 'string' || !/^\w[\w.:-]*$/.test(uuid))
    throw wrongType(place, 'letters, digits, _ . : or -', uuid);
  const holder = widgetOfUuid(uuid);
  if (!holder || (replaced && isAncestor(replaced, holder))) return uuid;
  throw new ZfuseError('duplicate-uuid', `${place}: ${quote(uuid)} is in the page already.`);
}

export function instantiate(name: unknown, place: string): Widget {
  if (typeof name !== 'string')
    throw wrongType(place, 'a tag such as "button", or the name of a class', name);
  const widgetClass = /^zk\.(Desktop|Page)$/.test(name) ? undefined : findClass(name);
  if (widgetClass) return new widgetClass();
  const advice = name.includes('.')
    ? ' Put the class into a zk.$package, or give its script in the mount\'s "packages".'
    : ' In a bundle, pass its class to use(), or import "zfuse/widgets/all". For a class of your own, call Widget.register.';
  throw new ZfuseError(
    'unknown-widget',
    `${place}: ${quote(name)} is not a widget.${didYouMean(name, knownNames()) || advice}`,
  );
}

/** Builds the nodes that are to go into `parent`, perhaps in the place of `replaced`. */
export class TreeBuilder {
  readonly #uuids = new Set<string>();
  readonly #outerIds: Ids = new Map();

  constructor(
    private readonly desktop: Desktop | null,
    private readonly parent: Widget,
    private readonly replaced?: Widget,
    /** Leaves the children of closed tabs and popups as JSON. */
    private readonly isLazy = false,
  ) {}

  /** `path` names the list; where it is `''`, the one node is the whole JSON. */
  build(nodes: readonly unknown[], path: string): Widget[] {
    const built: Widget[] = [];
    const siblings = () => [...childrenOf(this.parent).filter((each) => each !== this.replaced), ...built];
    nodes.forEach((node, index) => {
      built.push(
        this.#buildChild(node, path ? `${path}[${index}]` : 'node', this.parent, siblings, this.#outerIds, 1),
      );
    });
    return built;
  }

  #buildChild(
    given: unknown,
    path: string,
    parent: Widget,
    siblings: () => Widget[],
    ids: Ids,
    depth: number,
  ): Widget {
    if (isWidget(given)) return given;
    const node = nodeOf(given);
    if (!isRecord(node)) throw wrongType(path, 'a node such as {"widget": "label"}, or a string', node);
    if (depth > DEEPEST_NODE)
      throw new ZfuseError('too-deep', `${path.slice(0, 60)}…: nodes nest over ${DEEPEST_NODE} deep.`);
    const widget = instantiate(node.widget, `${path}.widget`);
    const hasSibling = (tag: string) => siblings().some(({ spec_ }) => spec_.tags.includes(tag));
    // An app's own container may take what it likes.
    const hasRules = parent.spec_.tag || parent.widgetName === 'page';
    const problem = hasRules && childProblem(parent.spec_, widget.spec_, hasSibling);
    if (problem) throw new ZfuseError('bad-child', `${path}: ${problem}`);
    if (node.uuid != null) widget.uuid = this.#claimUuid(node.uuid, `${path}.uuid`);
    if (this.desktop?.url) widget.inServer = true;
    for (const name of keysInOrder(node))
      if (!STRUCTURE.includes(name)) applyEntry(widget, name, node[name], path);
    if (widget.id) this.#claimId(widget.id, path, ids);

    const children = node.children ?? [];
    if (!Array.isArray(children)) throw wrongType(`${path}.children`, 'a list', children);
    const innerIds: Ids = ownsSpace(widget) ? new Map() : ids;
    const own = () => childrenOf(widget);
    const makeChildren = () =>
      children.forEach((child, index) => {
        widget.appendChild(
          this.#buildChild(child, `${path}.children[${index}]`, widget, own, innerIds, depth + 1),
        );
      });
    if (this.isLazy && widget.spec_.lazy && canWait(children))
      makeDormant(widget, { has: keyFinder(children), makeChildren });
    else makeChildren();
    widget.afterCompose_();
    return widget;
  }

  #claimUuid(given: unknown, place: string): string {
    const uuid = checkUuid(given, place, this.replaced);
    if (this.#uuids.has(uuid))
      throw new ZfuseError('duplicate-uuid', `${place}: ${quote(uuid)} is used twice.`);
    this.#uuids.add(uuid);
    return uuid;
  }

  #claimId(id: string, path: string, ids: Ids): void {
    const bound = ids === this.#outerIds && boundFellow(spaceOf(this.parent), id);
    const holder =
      ids.get(id) ??
      (bound && !(this.replaced && isAncestor(this.replaced, bound)) && `a ${bound.widgetName}`);
    if (holder)
      throw new ZfuseError(
        'duplicate-id',
        `${path}.id: ${holder} has the id ${quote(id)} already, in the same ID space.`,
      );
    ids.set(id, path);
  }
}

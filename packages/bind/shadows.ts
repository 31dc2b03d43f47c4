/** `<if>`, `<choose>`, `<forEach>` and `<apply>` with bound attributes. */
import {
  Alias,
  apply,
  assign,
  build,
  chosenBranch,
  isIterable,
  localValue,
  passes,
  turnsOf,
  type BuildContext,
  type ChoiceNode,
  type Embedded,
  type GroupNode,
  type Loop,
  type RegionNode,
  type Steps,
  type TemplateUse,
} from '../zuml/index.js';
import { isRecord } from '../protocol/index.js';
import { Binding, type Binder } from './binder.js';
import { evaluate, observed } from './evaluation.js';
import { itemsOf } from './keyed.js';
import { Region, signatureOf, type PartSpec } from './region.js';
import { isListModel } from './watching/observer.js';

/** What `@ref` gives a name to. */
export function aliasOf<Node>(target: Embedded, context: BuildContext<Node>): Alias {
  return new Alias(
    () => evaluate(target, context),
    (value) => assign(target.tree, context, value),
  );
}

/** As in a plain loop, a value that is no collection is its one item. */
const loopItemsOf = (value: unknown) =>
  value == null || isIterable(value) || isRecord(value) || isListModel(value) ? itemsOf(value) : [value];

function loopParts<Node>(
  { guard, children }: GroupNode,
  loop: Loop,
  context: BuildContext<Node>,
): PartSpec<Node>[] {
  const [itemName, statusName] = loop.names;
  const itemStatusName = `${itemName}Status`;
  const parts: PartSpec<Node>[] = [];
  for (const status of turnsOf(
    loop,
    observed(context),
    localValue(context.locals, statusName) ?? null,
    loopItemsOf,
  )) {
    const values: Record<string, unknown> = {};
    values[itemStatusName] = values[statusName] = status;
    values[itemName] = status.each;
    if ((guard?.if ?? guard?.unless) && !passes(guard, observed(context.with(values)))) continue;
    parts.push({ item: status.each, status, build: (at) => build(children, at.with(values)) });
  }
  return parts;
}

function applyPart<Node>(node: TemplateUse, context: BuildContext<Node>): PartSpec<Node> {
  const scope = observed(context);
  const [name, path] = [node.name?.evaluateText(scope), node.src?.evaluateText(scope)];
  const values: Record<string, unknown> = {};
  const variant: unknown[] = [name, path];
  for (const [key, text] of node.parameters) {
    const target = text.binding === 'ref' && text.lone;
    values[key] = target ? aliasOf(target, context) : text.evaluate(text.binding ? scope : context);
    if (text.binding === 'load') variant.push(values[key]);
  }
  return { item: node, variant, build: (at) => apply(node, name, path, values, at) };
}

function partsOf<Node>(
  node: GroupNode | ChoiceNode | TemplateUse,
  context: BuildContext<Node>,
): PartSpec<Node>[] {
  if (node.kind === 'choice') {
    const branch = chosenBranch(node, observed(context));
    return branch ? [{ item: branch, build: (at) => build([branch], at) }] : [];
  }
  if (node.kind !== 'group') return [applyPart(node, context)];
  if (node.guard?.loop) return loopParts(node, node.guard.loop, context);
  return passes(node.guard, observed(context))
    ? [{ item: node, build: (at) => build(node.children, at) }]
    : [];
}

export class ShadowBinding<Node> extends Binding<Node, PartSpec<Node>[]> {
  private readonly region: Region<Node>;

  constructor(
    binder: Binder<Node>,
    readonly node: Node & object,
    readonly place: RegionNode,
    context: BuildContext<Node>,
  ) {
    super(binder, context);
    this.region = new Region(binder.host, node, context);
  }

  override get isInPage(): boolean {
    return !this.region.isRemoved && super.isInPage;
  }

  override rows(): Iterable<readonly [Node, unknown]> {
    return this.place.children[0].guard?.loop ? this.region.rows() : [];
  }

  protected read(): PartSpec<Node>[] {
    return partsOf(this.place.children[0], this.context);
  }

  protected override essenceOf(parts: PartSpec<Node>[]): unknown {
    return signatureOf(parts);
  }

  protected show(parts: PartSpec<Node>[]): Steps {
    return this.region.show(parts);
  }
}

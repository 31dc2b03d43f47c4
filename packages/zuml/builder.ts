/** Makes components or widgets of a parsed page. The `Host` in the context says which. */
import { quote, ZfuseError } from '../protocol/index.js';
import { chosenBranch, passes } from './conditions.js';
import { localValue, type BuildContext, type NodeTemplate, type Slot } from './context.js';
import { entriesOf, type Arguments } from './entries.js';
import { turnsOf } from './loops.js';
import { placed } from './source.js';
import { runSteps, type Steps } from './steps.js';
import type { ElementNode, Loop, Setting, TemplateNode, TemplateUse } from './template.js';
import { evaluateAll } from './text.js';

/** Builds the nodes in order. An error gets the place of the innermost node that it came from. */
export function* build<Node, Run>(
  nodes: readonly TemplateNode[],
  context: BuildContext<Node, Run>,
  isLoopTurn = false,
): Steps {
  const { host } = context;
  for (const node of nodes) {
    try {
      let rest: Steps | void;
      if (node.guard?.loop && !isLoopTurn) rest = repeat(node, node.guard.loop, context);
      else if (!passes(node.guard, context)) continue;
      else if (node.kind !== 'element') rest = buildOther(node, context);
      else if (!(rest = host.buildSpecial(node, context))) {
        const made = host.create(node, context);
        const inner = open(made, node, context);
        const children = host.childrenOf(made, node);
        if (node.bindings) yield* host.bind(made, node, inner, contentOf(children));
        else if (children.length) yield* build(children, inner);
        rest = host.finish(made, node, inner);
      }
      if (rest) yield* rest;
    } catch (error) {
      throw placed(error, node);
    }
  }
}

function contentOf(children: readonly TemplateNode[]) {
  return <Node, Run>(inner: BuildContext<Node, Run>) =>
    children.length ? build(children, inner) : undefined;
}

/** Puts a new node in its place and applies its settings. Returns the context inside it. */
export function open<Node, Run>(
  made: Node,
  element: ElementNode,
  context: BuildContext<Node, Run>,
): BuildContext<Node, Run> {
  const inner = context.inside(made);
  context.add(made);
  for (const setting of context.host.settingsOf(made, element, context))
    if (passes(setting.guard, inner)) applySetting(setting, inner);
  return inner;
}

function applySetting<Node, Run>(setting: Setting, context: BuildContext<Node, Run>): void {
  try {
    if (setting.annotations)
      throw new ZfuseError('bad-markup', 'Put a bound <attribute> directly inside its widget.');
    if (!context.self) throw new ZfuseError('bad-markup', '<attribute> belongs inside a widget.');
    context.host.set(context.self, setting, context);
  } catch (error) {
    throw placed(error, setting);
  }
}

function* repeat<Node, Run>(node: TemplateNode, loop: Loop, context: BuildContext<Node, Run>): Steps {
  const [item, status] = loop.names;
  for (const turn of turnsOf(loop, context, localValue(context.locals, status) ?? null)) {
    const inner = context.with({ [item]: turn.each, [status]: turn });
    // A group goes straight to its children, so that 1,000 nested loops fit the call stack.
    if (node.kind !== 'group') yield* build([node], inner, true);
    else if (passes(node.guard, inner)) yield* build(node.children, inner);
  }
}

function buildOther<Node, Run>(
  node: Exclude<TemplateNode, ElementNode>,
  context: BuildContext<Node, Run>,
): Steps | void {
  const { host } = context;
  switch (node.kind) {
    case 'group':
      return build(node.children, context);
    case 'choice': {
      const branch = chosenBranch(node, context);
      return branch && build([branch], context);
    }
    case 'region':
      return host.buildRegion(node, context);
    case 'text':
      return context.add(host.createText(node.value.evaluateText(context), node.bare));
    case 'setting':
      return applySetting(node, context);
    case 'template': {
      const name = node.name?.evaluateText(context) ?? '';
      return host.setTemplate(context.self, name, new MarkupTemplate(node, context), context.run);
    }
    case 'apply': {
      const values = evaluateAll(node.parameters, context);
      return apply(node, node.name?.evaluateText(context), node.src?.evaluateText(context), values, context);
    }
    default:
      return host.perform(node, context);
  }
}

/** What `<template>` defines. */
export class MarkupTemplate<Node, Run = unknown> implements NodeTemplate<Node> {
  readonly parameters: Readonly<Record<string, unknown>>;

  constructor(
    private readonly node: TemplateUse,
    private readonly origin: BuildContext<Node, Run>,
  ) {
    this.parameters = evaluateAll(node.parameters, origin);
  }

  create(parent: Node | null, before: Node | null = null, variables?: Arguments): Node[] {
    const made: Node[] = [];
    const pending = runSteps(this.buildIn(parent, { before, made }, variables));
    // The released type hides that markup which awaits gives a promise.
    return (pending?.then(() => made) ?? made) as Node[];
  }

  /** Builds it with the names of the place where it was defined. */
  buildIn(parent: Node | null, slot: Slot<Node>, variables?: Arguments): Steps {
    return this.build(this.origin.inside(parent, slot).with(this.withAliases(variables)));
  }

  /** Adds the names that `var` and `status` give to `each` and `forEachStatus`. */
  withAliases(variables: Arguments | undefined): Record<string, unknown> {
    const values = entriesOf(variables);
    const { var: item, status = this.parameters.varStatus } = this.parameters;
    if (item && 'each' in values) values[String(item)] = values.each;
    if ((status || item) && 'forEachStatus' in values)
      values[String(status ?? `${item}Status`)] = values.forEachStatus;
    return values;
  }

  /** Builds it in the place and with the names of `at`. Its paths stay relative to its own file. */
  build(at: BuildContext<Node, Run>): Steps {
    const { children, src } = this.node;
    return at.host.nest(at.inRun(this.origin.run), function* (inner) {
      yield* build(children, inner);
      const path = src?.evaluateText(inner);
      if (path) yield* inner.host.buildFile(path, inner);
    });
  }
}

/** The template of that name in `context.self`, or else in the nearest node around it. */
export function findTemplate<Node, Run>(name: string, context: BuildContext<Node, Run>): NodeTemplate<Node> {
  const { host, run } = context;
  for (let owner = context.self; ; owner = host.parentOf(owner)) {
    const template = host.getTemplate(owner, name, run);
    if (template) return template;
    if (!owner) break;
  }
  const advice = 'Define it earlier, in an element around this one.';
  throw new ZfuseError('no-template', `There is no template ${quote(name)}. ${advice}`);
}

/** `<apply>` builds a file, a template or its own children, with `values` as variables. */
export function* apply<Node, Run>(
  { children }: TemplateUse,
  name: string | undefined,
  path: string | undefined,
  values: Record<string, unknown>,
  context: BuildContext<Node, Run>,
): Steps {
  const inner = context.with(values);
  if (path) return yield* context.host.buildFile(path, inner, values);
  const own = children.filter((child): child is TemplateUse => child.kind === 'template');
  if (!name && own.every((child) => child.name))
    return yield* build(
      children.filter(({ kind }) => kind !== 'template'),
      inner,
    );
  const node = own.find((child) => (child.name?.evaluateText(context) ?? '') === (name ?? ''));
  const template = node ? new MarkupTemplate(node, context) : findTemplate(name ?? '', context);
  yield* buildTemplate(template, values, context);
}

/** Builds a template in the place of `context`. One of markup also sees the names there. */
export function* buildTemplate<Node, Run>(
  template: NodeTemplate<Node>,
  values: Record<string, unknown>,
  context: BuildContext<Node, Run>,
): Steps {
  if (template instanceof MarkupTemplate) return yield* template.build(context.with(values));
  for (const made of template.create(context.self, context.slot?.before, values))
    context.slot?.made.push(made);
}

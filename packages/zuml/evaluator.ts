import { areEqual, toText } from './expressions/coercion.js';
import { isTrue, type Variables } from './expressions/operators.js';
import { turnsOf } from './loops.js';
import { placed } from './source.js';
import type { Steps } from './steps.js';
import type { ChoiceNode, GroupNode, Guard, TemplateNode } from './template.js';
import type { Text } from './text.js';

/** Names that markup itself gives: `each`, `arg`, a template's variables. Inner ones hide outer ones. */
export interface Locals {
  readonly values: Readonly<Record<string, unknown>>;
  readonly outer: Locals | undefined;
}

/** `undefined` where there is no such name. */
export function localValue(locals: Locals | undefined, name: string): unknown {
  for (; locals; locals = locals.outer)
    if (Object.hasOwn(locals.values, name)) return locals.values[name] ?? null;
  return undefined;
}

/** The nodes that do something other than to choose and repeat. */
export type ActiveNode = Exclude<TemplateNode, GroupNode | ChoiceNode>;

/** One place in the tree that a page is building, on the server or in the browser. */
export interface Host extends Variables {
  readonly locals: Locals | undefined;
  /** The same place with other names. */
  withLocals(locals: Locals): Host;
  /** Does what the node says here. For an element's children it calls `evaluate` again. */
  build(node: ActiveNode): Steps | void;
}

export function passes(guard: Guard | undefined, variables: Variables): boolean {
  if (guard?.if && !isTrue(guard.if.evaluate(variables), variables)) return false;
  return !guard?.unless || !isTrue(guard.unless.evaluate(variables), variables);
}

/** A record of the values, each evaluated. */
export function evaluateAll(values: Iterable<[string, Text]>, variables: Variables): Record<string, unknown> {
  return Object.fromEntries(Array.from(values, ([name, text]) => [name, text.evaluate(variables)]));
}

function chosen({ subject, branches }: ChoiceNode, host: Host): TemplateNode[] {
  const value = subject?.evaluate(host);
  const matches = (test: Text | RegExp) => {
    if (test instanceof RegExp) return test.test(toText(value));
    return subject ? areEqual(value, test.evaluate(host)) : isTrue(test.evaluate(host), host);
  };
  const branch = branches.find(({ cases }) => cases?.some(matches)) ?? branches.find(({ cases }) => !cases);
  return branch ? [branch.body] : [];
}

function once(node: TemplateNode, host: Host): Steps | void {
  if (!passes(node.guard, host)) return undefined;
  if (node.kind === 'group') return evaluate(node.children, host);
  return node.kind === 'choice' ? evaluate(chosen(node, host), host) : host.build(node);
}

/** Builds the nodes in order. An error gets the place of the innermost node that it came from. */
export function* evaluate(nodes: readonly TemplateNode[], host: Host): Steps {
  for (const node of nodes) {
    try {
      const loop = node.guard?.loop;
      if (!loop) {
        const steps = once(node, host);
        if (steps) yield* steps;
        continue;
      }
      const [item, status] = loop.names;
      for (const turn of turnsOf(loop, host, localValue(host.locals, status) ?? null)) {
        const steps = once(
          node,
          host.withLocals({ values: { [item]: turn.each, [status]: turn }, outer: host.locals }),
        );
        if (steps) yield* steps;
      }
    } catch (error) {
      throw placed(error, node);
    }
  }
}

/**
 * The same, but it starts at once, and returns steps only for what is left when a node needs them. A generator
 * for each element would cost as much as its component.
 */
export function evaluateNow(nodes: readonly TemplateNode[], host: Host): Steps | void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!;
    if (node.guard?.loop) return evaluate(nodes.slice(index), host);
    try {
      const steps = once(node, host);
      if (steps) return resume(steps, node, nodes.slice(index + 1), host);
    } catch (error) {
      throw placed(error, node);
    }
  }
}

function* resume(steps: Steps, node: TemplateNode, rest: readonly TemplateNode[], host: Host): Steps {
  try {
    yield* steps;
  } catch (error) {
    throw placed(error, node);
  }
  yield* evaluate(rest, host);
}

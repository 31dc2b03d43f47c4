/** Finds and builds the template of a list's item. */
import { ZfuseError } from '../protocol/index.js';
import {
  build,
  buildTemplate,
  findTemplate,
  MarkupTemplate,
  parsePage,
  Source,
  toText,
  type BuildContext,
  type NodeTemplate,
  type Steps,
  type TemplateNode,
} from '../zuml/index.js';
import { evaluate } from './evaluation.js';
import type { Use } from './plan.js';

export interface ItemStatus {
  index: number;
  count: number;
  first: boolean;
  last: boolean;
  readonly each: unknown;
  readonly current: unknown;
}

export function statusOf(each: unknown, index: number, total: number): ItemStatus {
  return { index, count: index + 1, first: !index, last: index === total - 1, each, current: each };
}

const parsed = new Map<string, readonly TemplateNode[]>();

/** Builds a piece of the binder's own markup. */
export function buildMarkup<Node>(markup: string, context: BuildContext<Node>): Steps {
  const nodes = parsed.get(markup) ?? parsePage(new Source('default template', markup)).children;
  parsed.set(markup, nodes);
  return build(nodes, context);
}

/** The templates that one `model` or `children` chooses among. */
export class ItemTemplates<Node> {
  /** Kept, since a widget that makes its own rows gets another template of this name from the binder. */
  private readonly own: NodeTemplate<Node> | null | undefined;

  constructor(
    private readonly context: BuildContext<Node>,
    /** `model` or `children`. */
    private readonly usualName: string,
    /** The attribute's `@template`. */
    private readonly choice: Use | undefined,
  ) {
    this.own = context.host.getTemplate(context.self, usualName, context.run);
  }

  get exists(): boolean {
    return !!(this.own ?? this.choice);
  }

  /** Whether the name may differ from item to item, and from time to time. */
  get isChosen(): boolean {
    return !!this.choice && this.choice.value.tree.kind !== 'literal';
  }

  nameFor(status: ItemStatus): string {
    if (!this.choice) return this.usualName;
    const scope = this.context.with({ each: status.each, forEachStatus: status });
    return toText(evaluate(this.choice.value, scope)) || this.usualName;
  }

  /** `fallback` is markup for an item where the element has no template and names none. */
  build(name: string, status: ItemStatus, at: BuildContext<Node>, fallback?: string): Steps {
    const values = { each: status.each, forEachStatus: status };
    const template = this.find(name, fallback);
    if (!template) return buildMarkup(fallback ?? '<zk/>', at.with(values));
    return buildTemplate(
      template,
      template instanceof MarkupTemplate ? template.withAliases(values) : values,
      at,
    );
  }

  private find(name: string, fallback: string | undefined): NodeTemplate<Node> | null | undefined {
    const { context, usualName } = this;
    if (name === usualName && this.own) return this.own;
    // The "model" template of a list further out is for other items.
    if (name.split(':')[0] === 'model') return context.host.getTemplate(context.self, name, context.run);
    try {
      return findTemplate(name, context);
    } catch (error) {
      if (name === usualName && fallback && error instanceof ZfuseError) return undefined;
      throw error;
    }
  }
}

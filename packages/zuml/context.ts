/** What the builder knows of the side that it builds on: components on the server, widgets in the browser. */
import type { ResolvedSpec } from '../catalog/base.js';
import type { Scope } from './expressions/tree.js';
import type { Place } from './source.js';
import type { Steps } from './steps.js';
import type {
  AttributesNode,
  ElementNode,
  RegionNode,
  ScriptNode,
  Setting,
  TemplateNode,
} from './template.js';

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

/** The value of a name that stands for something else, which is read anew at each use. */
export class Alias {
  constructor(
    readonly get: () => unknown,
    readonly set: (value: unknown) => void,
  ) {}
}

export const resolveAlias = (value: unknown): unknown => (value instanceof Alias ? value.get() : value);

/** Where the top nodes of a file or a template go among their siblings, and the list of those that were made. */
export interface Slot<Node> {
  readonly before: Node | null;
  readonly made: Node[];
  /** The nodes get no parent, since whoever asked for them will insert them. */
  readonly isDetached?: boolean;
}

/** Markup that can be made into nodes again and again. */
export interface NodeTemplate<Node> {
  readonly parameters: Readonly<Record<string, unknown>>;
  create(parent: Node | null, before?: Node | null, variables?: Readonly<Record<string, unknown>>): Node[];
}

/**
 * One side's kind of node, and what that side adds to the language. `Run` is its state for one making of a file
 * or a template.
 */
export interface Host<Node, Run = unknown> {
  /** See `Scope`. */
  readonly javaScriptRules: boolean;

  /** The meaning of a name. The host decides which of its own names come before `context.locals`. */
  lookUp(name: string, context: BuildContext<Node, Run>): unknown;
  findFunction?(prefix: string, name: string, context: BuildContext<Node, Run>): unknown;
  foundNothing?(path: readonly string[], place: Place, context: BuildContext<Node, Run>): void;

  specOf(node: Node): ResolvedSpec;
  parentOf(node: Node): Node | null;
  create(element: ElementNode, context: BuildContext<Node, Run>): Node;
  /** A label, or with `bare` a piece of plain HTML. */
  createText(text: string, bare: boolean): Node;
  /** Puts a node into `context.self`, before `context.slot.before`. */
  insert(node: Node, context: BuildContext<Node, Run>): void;
  /** The settings of a new node, in the order in which they are applied. */
  settingsOf(node: Node, element: ElementNode, context: BuildContext<Node, Run>): readonly Setting[];
  /** What is left to build inside it after those. */
  childrenOf(node: Node, element: ElementNode): readonly TemplateNode[];
  set(node: Node, setting: Setting, context: BuildContext<Node, Run>): void;
  /** The node has its settings and its children. */
  finish(node: Node, element: ElementNode, context: BuildContext<Node, Run>): Steps | void;

  /** Returns steps where the host builds this element in its own way, as for a composer. */
  buildSpecial(element: ElementNode, context: BuildContext<Node, Run>): Steps | void;
  /** Runs an element that only the host understands. */
  perform(node: ScriptNode | AttributesNode, context: BuildContext<Node, Run>): Steps | void;

  /** Binds a node that has its other settings, and calls `content` to build its children. */
  bind(
    node: Node,
    element: ElementNode,
    context: BuildContext<Node, Run>,
    content: (inner: BuildContext<Node, Run>) => Steps | void,
  ): Steps;
  buildRegion(region: RegionNode, context: BuildContext<Node, Run>): Steps;

  /** `owner` is `null` for the top of the page. */
  getTemplate(owner: Node | null, name: string, run: Run): NodeTemplate<Node> | null | undefined;
  setTemplate(owner: Node | null, name: string, template: NodeTemplate<Node>, run: Run): void;
  /** Does `work` in a new run of the same file, which limits how deep templates nest. */
  nest(context: BuildContext<Node, Run>, work: (inner: BuildContext<Node, Run>) => Steps): Steps;
  /** Builds another file here. Without `arg`, that file sees this one's. */
  buildFile(path: string, context: BuildContext<Node, Run>, arg?: Record<string, unknown>): Steps;
}

/** A place in the tree that markup is building, and the names that expressions see there. */
export class BuildContext<Node, Run = unknown> implements Scope {
  constructor(
    readonly host: Host<Node, Run>,
    readonly run: Run,
    /** The parent of what is made here, and the owner of a setting. `null` at the top of a page. */
    readonly self: Node | null,
    readonly locals: Locals | undefined,
    readonly slot?: Slot<Node>,
  ) {}

  get javaScriptRules(): boolean {
    return this.host.javaScriptRules;
  }
  get(name: string): unknown {
    return resolveAlias(this.host.lookUp(name, this));
  }
  set(name: string, value: unknown): boolean {
    const alias = this.host.lookUp(name, this);
    if (alias instanceof Alias) alias.set(value);
    return alias instanceof Alias;
  }
  getFunction(prefix: string, name: string): unknown {
    return this.host.findFunction?.(prefix, name, this);
  }
  foundNothing(path: readonly string[], place: Place): void {
    this.host.foundNothing?.(path, place, this);
  }

  /** The same place, with more names. */
  with(values: Locals['values']): BuildContext<Node, Run> {
    return new BuildContext(this.host, this.run, this.self, { values, outer: this.locals }, this.slot);
  }

  /** The same names, in another place. */
  inside(parent: Node | null, slot?: Slot<Node>): BuildContext<Node, Run> {
    return new BuildContext(this.host, this.run, parent, this.locals, slot);
  }

  inRun(run: Run): BuildContext<Node, Run> {
    return new BuildContext(this.host, run, this.self, this.locals, this.slot);
  }

  add(node: Node): void {
    if (!this.slot?.isDetached) this.host.insert(node, this);
    this.slot?.made.push(node);
  }
}

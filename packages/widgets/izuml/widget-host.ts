import type { Widget } from '../../core/index.js';
import { getOwn, quote, ZfuseError } from '../../protocol/index.js';
import {
  childrenFor,
  CORE_FUNCTIONS,
  domValue,
  fillCode,
  localValue,
  MarkupError,
  MarkupTemplate,
  propertyValue,
  runSteps,
  toText,
  type AttributesNode,
  type BuildContext,
  type ElementNode,
  type Host,
  type NodeTemplate,
  type Place,
  type Scope,
  type ScriptNode,
  type Setting,
  type Slot,
  type Steps,
  type TemplateNode,
  type Text,
} from '../../zuml/index.js';
import { installedBinding, type Binding } from './binding.js';
import type { Engine } from './engine.js';

export function needsServer(what: string): ZfuseError {
  return new ZfuseError('unsupported', `${what} works in a page of the server's, and not in the browser.`);
}

/** What the page's own scripts have made global. The browser's globals stay out of reach. */
function pageGlobal(name: string): unknown {
  const { value, enumerable } = Object.getOwnPropertyDescriptor(globalThis, name) ?? {};
  const isBuiltIn =
    !enumerable ||
    value === globalThis ||
    (typeof value === 'function' && String(value).includes('[native code]'));
  return isBuiltIn && name !== 'Math' ? undefined : value;
}

const isClassChoice = ({ role }: Setting) => role === 'widgetClass';

/** The name of an element's class, where it is not the tag's. */
export const classChoiceOf = (node: ElementNode): Text | undefined =>
  node.use ?? node.settings.find(isClassChoice)?.value;

const isOverride = (node: TemplateNode): node is Setting =>
  node.kind === 'setting' && node.role === 'override';

const MOST_NESTED_TEMPLATES = 100;

/** By owner. The top of one piece of markup is keyed by its host. */
const templates = new WeakMap<object, Map<string, NodeTemplate<Widget>>>();

type WidgetContext = BuildContext<Widget>;

/** Lets the builder make the widgets of one piece of markup. */
export class WidgetHost implements Host<Widget> {
  /** Takes the top widgets, which join their parent only once all is well. */
  readonly roots: Slot<Widget> = { before: null, made: [], isDetached: true };
  /** The ids that the markup has given so far, by the owner of their ID space. */
  private readonly ids = new WeakMap<object, Set<string>>();
  private openTemplates = 0;

  constructor(
    private readonly engine: Engine,
    readonly javaScriptRules: boolean,
  ) {}

  lookUp(name: string, { self, locals }: WidgetContext): unknown {
    if (name === 'this' || name === 'self') return self;
    const local = localValue(locals, name);
    return local === undefined ? (self?.$f(name, true) ?? pageGlobal(name)) : local;
  }

  findFunction(prefix: string, name: string): unknown {
    const binding = installedBinding();
    const kind = name === 'formatDate' ? 'date' : name === 'formatNumber' ? 'number' : undefined;
    if (prefix !== 'c') return undefined;
    if (!binding || !kind) return getOwn(CORE_FUNCTIONS, name);
    return (value: unknown, format: unknown) => binding.format(kind, value, toText(format));
  }

  specOf(widget: Widget) {
    return widget.spec_;
  }
  parentOf(widget: Widget): Widget | null {
    return widget.parent;
  }

  create(element: ElementNode, context: WidgetContext): Widget {
    const name = classChoiceOf(element)?.evaluateText(context) || element.tag;
    const widget = this.engine.instantiate(name, 'The element');
    const parent = context.self?.spec_;
    // An app's own container may take what it likes.
    const misfit = parent?.tag && this.engine.childProblem(parent, widget.spec_, () => false);
    if (misfit) this.warn(misfit, element);
    return widget;
  }

  createText(text: string, bare: boolean): Widget {
    const widget = this.engine.instantiate(bare ? 'native' : 'label', 'The text');
    widget.set(bare ? 'text' : 'value', text);
    return widget;
  }

  insert(widget: Widget, { self, slot }: WidgetContext): void {
    if (slot?.before) self?.insertBefore(widget, slot.before);
    else self?.appendChild(widget);
  }

  /** Overrides come first, those in `<attribute>` too, so that they see each property being set. */
  settingsOf(_widget: Widget, { settings, children }: ElementNode): readonly Setting[] {
    const others = settings.filter((setting) => setting.role !== 'override' && !isClassChoice(setting));
    return [...[...settings, ...children].filter(isOverride), ...others];
  }

  childrenOf(widget: Widget, element: ElementNode): readonly TemplateNode[] {
    return childrenFor(widget.spec_, element).filter((child) => !isOverride(child));
  }

  set(widget: Widget, setting: Setting, context: WidgetContext): void {
    const { role, name, value } = setting;
    const code = () => this.code(setting, context);
    const apply = (key: string, entry: unknown) => this.setEntry(widget, key, entry, setting);
    if (role === 'widgetClass')
      throw new ZfuseError('bad-markup', 'Name the class in an attribute of the element.');
    else if (role === 'override') widget.setOverride(name, code());
    else if (role === 'dom')
      apply('attributes', { [name]: /^on/i.test(name) ? code() : domValue(name, value, context) });
    else if (role !== 'property') apply('listeners', { [name]: code() });
    else if (widget.spec_.properties.get(name)?.script && value.expressions.length) apply(name, code());
    else apply(name, propertyValue(widget.spec_, name, value, context));
  }

  finish(widget: Widget, element: ElementNode): void {
    if (widget.id) this.claimId(widget, element);
    widget.afterCompose_();
  }

  buildSpecial({ composers, forwards, fulfill }: ElementNode): void {
    const lacking = (composers && 'apply') ?? (forwards && 'forward') ?? (fulfill && 'fulfill');
    if (lacking) throw needsServer(`"${lacking}"`);
  }

  perform({ kind }: ScriptNode | AttributesNode): never {
    throw needsServer(`<${kind}>`);
  }

  bind(...args: Parameters<Binding['bind']>): Steps {
    return this.binding().bind(...args);
  }
  buildRegion(...args: Parameters<Binding['buildRegion']>): Steps {
    return this.binding().buildRegion(...args);
  }

  getTemplate(owner: Widget | null, name: string): NodeTemplate<Widget> | undefined {
    return templates.get(owner ?? this)?.get(name);
  }

  setTemplate(owner: Widget | null, name: string, template: NodeTemplate<Widget>): void {
    templates.set(owner ?? this, (templates.get(owner ?? this) ?? new Map()).set(name, template));
    if (name !== 'model' || !owner || !('setRowTemplate' in owner) || !(template instanceof MarkupTemplate))
      return;
    owner.set('rowTemplate', (each: unknown, index: number) => {
      const slot: Slot<Widget> = { before: null, made: [], isDetached: true };
      const forEachStatus = { index, each, current: each, count: index + 1, first: !index };
      void runSteps(template.buildIn(owner, slot, { each, forEachStatus }));
      return slot.made[0];
    });
  }

  buildFile(): never {
    throw needsServer('A template in another file');
  }

  *nest(context: WidgetContext, work: (inner: WidgetContext) => Steps): Steps {
    if (this.openTemplates >= MOST_NESTED_TEMPLATES) {
      const problem = `Templates nest more than ${MOST_NESTED_TEMPLATES} deep.`;
      throw new ZfuseError('too-deep', `${problem} Does one hold itself, with no "if" to end it?`);
    }
    this.openTemplates++;
    try {
      yield* work(context);
    } finally {
      this.openTemplates--;
    }
  }

  /** Until the markup is complete, a top widget is in no page. */
  private binding(): Binding {
    const binding = installedBinding();
    if (!binding)
      throw new ZfuseError('no-binder', 'The script zk-bind.js has loaded without giving the binder.');
    const root = this.roots.made.at(-1);
    if (root && !root.parent && !root.desktop) binding.hold(root);
    return binding;
  }

  private setEntry(widget: Widget, name: string, value: unknown, place: Place): void {
    const { applyEntry, coerceValue } = this.engine;
    applyEntry(widget, name, value, `<${widget.widgetName}>`, coerceValue, (problem) =>
      this.warn(problem, place),
    );
  }

  private claimId(widget: Widget, place: Place): void {
    let owner = widget.parent;
    while (owner && !owner.spec_.idSpace) owner = owner.parent;
    const ids = this.ids.get(owner ?? this) ?? new Set();
    if (ids.has(widget.id)) this.warn(`The id ${quote(widget.id)} is used twice in one ID space.`, place);
    this.ids.set(owner ?? this, ids.add(widget.id));
  }

  private warn(problem: string, place: Place): void {
    this.engine.warn(new MarkupError('bad-markup', place, problem).message);
  }

  /** An expression that stands alone is the function or the value itself, and so needs no `eval`. */
  private code({ role, name, value }: Setting, scope: Scope): unknown {
    if (value.lone) {
      const given = value.lone.evaluate(scope);
      if (role === 'override' || typeof given === 'function') return given;
      throw new ZfuseError('wrong-type', `${name}: an expression that stands alone must give a function.`);
    }
    const { source, parameters, args } = fillCode(value, scope);
    const result =
      role === 'override' ? `(${source.replace(/;\s*$/, '')}\n)` : `function (event) {\n${source}\n}`;
    const factory = this.engine.memberOf({ $code: `(${parameters}) => ${result}` }, name);
    return typeof factory === 'function' ? factory(...args) : undefined;
  }
}

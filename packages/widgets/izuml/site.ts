import type { Widget } from '../../core/index.js';
import { quote, ZfuseError } from '../../protocol/index.js';
import {
  domValue,
  evaluate,
  fillCode,
  localValue,
  MarkupError,
  placed,
  propertyValue,
  childrenFor,
  type ActiveNode,
  type ElementNode,
  type Host,
  type Locals,
  type Place,
  type Setting,
  type Steps,
  type Text,
} from '../../zuml/index.js';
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

/** A place in the tree of widgets that markup is building. */
export class Site implements Host {
  readonly javaScriptRules = true;

  constructor(
    private readonly engine: Engine,
    /** What `this` means. */
    private readonly self: Widget | null,
    readonly locals: Locals,
    /** The ids that the markup has given so far in this ID space. */
    private readonly ids: Set<string>,
    /** Takes the top widgets, which join their parent only once all is well. */
    private readonly roots?: Widget[],
  ) {}

  get(name: string): unknown {
    if (name === 'this' || name === 'self') return this.self;
    const local = localValue(this.locals, name);
    return local === undefined ? (this.self?.$f(name, true) ?? pageGlobal(name)) : local;
  }

  withLocals(locals: Locals): Site {
    return new Site(this.engine, this.self, locals, this.ids, this.roots);
  }

  build(node: ActiveNode): Steps | void {
    if (node.kind === 'element') return this.element(node);
    if (node.kind === 'setting') return this.set(node);
    if (node.kind !== 'text') throw needsServer(`<${node.kind}>`);
    this.add(node.bare ? 'native' : 'label').set(node.bare ? 'text' : 'value', node.value.evaluateText(this));
  }

  set(setting: Setting): void {
    const { role, name, value } = setting;
    const widget = this.self!;
    const { applyEntry, coerceValue } = this.engine;
    const apply = (key: string, entry: unknown) =>
      applyEntry(widget, key, entry, `<${widget.widgetName}>`, coerceValue, (problem) =>
        this.warn(problem, setting),
      );
    try {
      if (role === 'widgetClass')
        throw new ZfuseError('bad-markup', 'Name the class in an attribute of the element.');
      else if (role === 'override') widget.setOverride(name, this.code(setting));
      else if (role === 'dom')
        apply('attributes', { [name]: /^on/i.test(name) ? this.code(setting) : domValue(name, value, this) });
      else if (role !== 'property') apply('listeners', { [name]: this.code(setting) });
      else if (name === 'content' && widget.spec_.tags.includes('script') && value.expressions.length)
        apply(name, this.code(setting));
      else apply(name, propertyValue(widget.spec_, name, value, this));
    } catch (error) {
      throw placed(error, setting);
    }
  }

  private warn(problem: string, place: Place): void {
    this.engine.warn(new MarkupError('bad-markup', place, problem).message);
  }

  private add(name: string): Widget {
    const widget = this.engine.instantiate(name, 'The element');
    if (this.roots) this.roots.push(widget);
    else this.self!.appendChild(widget);
    return widget;
  }

  private *element(node: ElementNode): Steps {
    const lacking =
      (node.composers && 'apply') ?? (node.forwards && 'forward') ?? (node.fulfill && 'fulfill');
    if (lacking) throw needsServer(`"${lacking}"`);
    const widget = this.add(classChoiceOf(node)?.evaluateText(this) || node.tag);
    // An app's own container may take what it likes.
    const misfit =
      this.self?.spec_.tag && this.engine.childProblem(this.self.spec_, widget.spec_, () => false);
    if (misfit) this.warn(misfit, node);
    const inner = new Site(this.engine, widget, this.locals, widget.spec_.idSpace ? new Set() : this.ids);
    // Overrides come first, so that they see each property being set.
    const isOverride = (one: { kind: string; role?: string }) => one.role === 'override';
    const parts = [...node.settings.filter((one) => !isClassChoice(one)), ...childrenFor(widget.spec_, node)];
    yield* evaluate([...parts.filter(isOverride), ...parts.filter((one) => !isOverride(one))], inner);
    if (widget.id && this.ids.has(widget.id))
      this.warn(`The id ${quote(widget.id)} is used twice in one ID space.`, node);
    if (widget.id) this.ids.add(widget.id);
    widget.afterCompose_();
  }

  /** An expression that stands alone is the function or the value itself, and so needs no `eval`. */
  private code({ role, name, value }: Setting): unknown {
    if (value.expressions.length === 1 && value.pattern.trim().length === 1) {
      const given = value.expressions[0]!(this);
      if (role === 'override' || typeof given === 'function') return given;
      throw new ZfuseError('wrong-type', `${name}: an expression that stands alone must give a function.`);
    }
    const { source, parameters, args } = fillCode(value, this);
    const result =
      role === 'override' ? `(${source.replace(/;\s*$/, '')}\n)` : `function (event) {\n${source}\n}`;
    const factory = this.engine.memberOf({ $code: `(${parameters}) => ${result}` }, name);
    return (factory as (...values: unknown[]) => unknown)(...args);
  }
}

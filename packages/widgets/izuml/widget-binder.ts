/** Data binding on widgets. Only markup that has bindings loads this module. */
import {
  bindElement,
  Binder,
  buildRegion,
  DEFAULT_QUEUE,
  globalCommand,
  neverWatch,
  notifyChange,
  type BindHost,
  type GlobalCommand,
  type Listener,
  type ModelPort,
  type Queue,
  type RowMaker,
} from '../../bind/index.js';
import type { Widget } from '../../core/index.js';
import { didYouMean, quote, ZfuseError } from '../../protocol/index.js';
import { isSearchSource } from '../../values/choices.js';
import { formatted, isRangeSource, parseDate, parseNumber } from '../../values/index.js';
import {
  callMethod,
  domValueFor,
  memberOf,
  runSteps,
  settled,
  type BuildContext,
  type Setting,
  type Steps,
} from '../../zuml/index.js';
import { pageLocale } from '../language/page-locale.js';
import type { Binding } from './binding.js';
import type { Engine } from './engine.js';

const makesOwnRows = (widget: Widget) => 'setRowTemplate' in widget;
const isChooser = (widget: Widget) => 'setLabelField' in widget;

/** Lets the binder work on the widgets of the whole document. */
class DocumentHost implements BindHost<Widget> {
  readonly binder: Binder<Widget> = new Binder(this);
  /** The top widgets of markup that have not been shown yet. They count as attached. */
  private readonly waiting = new WeakSet<Widget>();
  private readonly subscribers = new Set<[Queue, (command: GlobalCommand) => unknown]>();
  private isSettling = false;

  constructor(private readonly engine: Engine) {}

  firstChild(widget: Widget): Widget | null {
    return widget.firstChild;
  }
  nextSibling(widget: Widget): Widget | null {
    return widget.nextSibling;
  }
  move(widget: Widget, before: Widget | null): void {
    widget.parent?.insertBefore(widget, before);
  }
  remove(widget: Widget): void {
    widget.detach();
  }

  isAttached(widget: Widget): boolean {
    for (let up: Widget | null = widget; up; up = up.parent)
      if (up.desktop || this.waiting.has(up)) return true;
    return false;
  }

  isValid(widget: Widget, name: string): boolean {
    if (!(isChooser(widget) ? name.startsWith('selected') : name === 'value' && 'validate_' in widget))
      return true;
    const problem = widget.get('errorMessage') || callMethod(widget, 'validate_', [widget.get(name)]);
    if (problem) widget.set('errorMessage', problem);
    return !problem;
  }

  focus(widget: Widget): void {
    widget.focus();
  }
  getValue(widget: Widget, name: string): unknown {
    return widget.get(name);
  }

  setValue(widget: Widget, { role, name }: Setting, value: unknown): void {
    const { applyEntry, coerceValue } = this.engine;
    const [key, entry] =
      role === 'dom' ? ['attributes', { [name]: domValueFor(name, value) }] : [name, value];
    applyEntry(widget, key, entry, `<${widget.widgetName}>`, coerceValue);
  }

  listen(widget: Widget, event: string, listener: Listener): void {
    widget.listen({
      [event]: (heard: unknown) =>
        this.run(() => (typeof listener === 'function' ? listener(heard) : listener.onEvent(heard))),
    });
  }

  isModel(value: unknown): value is object {
    return isRangeSource(value) || isSearchSource(value);
  }
  makesRows(widget: Widget): boolean {
    return makesOwnRows(widget);
  }

  openModel(widget: Widget, makeRow: RowMaker<Widget> | undefined): ModelPort<Widget> {
    const setModel = (model: object) => void widget.set('model', model);
    if (!makesOwnRows(widget) && widget.spec_.properties.has('model'))
      return {
        showItems: (items) => setModel([...items]),
        showModel: setModel,
        rows: () => [],
        refresh: () => setModel(Object(widget.get('model'))),
      };
    if (!makesOwnRows(widget))
      throw new ZfuseError('unknown-property', `<${widget.widgetName}> has no model.`);
    if (makeRow) widget.set('rowTemplate', (item: unknown, index: number) => makeRow(item, index, widget)[0]);
    const shown: unknown[] = [];
    return {
      showItems(items) {
        shown.length = 0;
        for (const item of items) shown.push(item);
        if (widget.get('model') === shown) callMethod(widget, 'rearrangeRows_', []);
        else widget.set('model', shown);
      },
      showModel: setModel,
      rows: () => Object(callMethod(widget, 'modelRows_', [])),
      refresh: (item) => void callMethod(widget, 'updateItem', [item]),
    };
  }

  selectionOf(widget: Widget): readonly unknown[] | undefined {
    const hasItems = isChooser(widget) || (makesOwnRows(widget) && widget.get('model'));
    const items = hasItems && memberOf(widget, 'selectedObjects');
    return Array.isArray(items) ? items : undefined;
  }
  select(widget: Widget, items: readonly unknown[]): void {
    widget.set('selectedObjects', items);
  }

  /** A registered name, or a name or dotted path that the page has made global. */
  resolve(name: string, context: BuildContext<Widget>): Steps<unknown> {
    const { registeredClasses } = this.engine;
    const [first = '', ...rest] = name.split('.');
    const found = registeredClasses.get(name) ?? rest.reduce(memberOf, context.get(first));
    if (found != null) return settled(found);
    const advice =
      didYouMean(name, registeredClasses.keys()) || ` Call zkbind.register(${quote(name)}, …) first.`;
    throw new ZfuseError('no-class', `Nothing is registered as ${quote(name)}.${advice}`);
  }

  format(kind: 'number' | 'date', value: unknown, format: string): string {
    return formatted(value, kind, { format, locale: pageLocale() }, this.engine.warn);
  }
  parse(kind: 'number' | 'date', text: string, format: string) {
    const options = { format, locale: pageLocale() };
    return kind === 'date' ? parseDate(text, options) : parseNumber(text, 'double', options);
  }

  adopt(root: Widget): void {
    // A redraw binds it again at once, so only a later look can tell whether it has left.
    root.listen({ onUnbind: () => this.post(() => {}) });
  }

  hold(root: Widget): void {
    if (this.waiting.has(root)) return;
    this.waiting.add(root);
    root.listen({ onBind: () => void this.waiting.delete(root) });
  }

  release(root: Widget): void {
    if (this.waiting.delete(root)) this.post(() => {});
  }

  fireAtClient(widget: Widget, event: string, data: unknown): void {
    // The callback is to see the page as the command has left it.
    this.post(() => {
      void runSteps(this.binder.flush());
      widget.fire(event, data);
    });
  }

  subscribe(queue: Queue, listener: (command: GlobalCommand) => unknown): () => void {
    const entry: [Queue, typeof listener] = [queue, listener];
    this.subscribers.add(entry);
    return () => this.subscribers.delete(entry);
  }

  broadcast({ name, scope }: Queue, command: GlobalCommand): void {
    for (const [queue, listener] of this.subscribers)
      if (queue.name === name && queue.scope === scope) this.post(() => listener(command));
  }

  post(work: () => unknown): void {
    queueMicrotask(() => this.run(work));
  }
  postLater(work: () => unknown, delay: number): () => void {
    const timer = setTimeout(() => this.run(work), delay);
    return () => clearTimeout(timer);
  }

  report(error: unknown): void {
    this.engine.report(error);
  }
  warn(message: string): void {
    this.engine.warn(message);
  }

  /** Runs the app's code as a turn: the page follows when it returns, and again when its promise settles. */
  private run(work: () => unknown): void {
    try {
      const result = this.engine.batch(work);
      if (result instanceof Promise)
        void result.catch((error) => this.report(error)).then(() => this.settle());
    } catch (error) {
      this.report(error);
    }
    this.settle();
  }

  /** A widget may fire an event while the binder sets it, and that is part of the same turn. */
  private settle(): void {
    if (this.isSettling) return;
    this.isSettling = true;
    try {
      this.engine.attempt(() => this.engine.batch(() => runSteps(this.binder.settle())));
    } finally {
      this.isSettling = false;
    }
  }
}

export function createBinding(engine: Engine): Binding {
  neverWatch(engine.Widget, engine.ZkEvent);
  const host = new DocumentHost(engine);
  const { binder } = host;
  return {
    bind: (widget, element, context, content) => bindElement(binder, widget, element, context, content),
    buildRegion: (region, context) => buildRegion(binder, region, context),
    hold: (root) => host.hold(root),
    release: (root) => host.release(root),
    format: (kind, value, format) => host.format(kind, value, format),
    BindUtils: {
      postNotifyChange(target, ...names) {
        for (const name of names.length ? names : ['*']) notifyChange(target, name);
      },
      postGlobalCommand(queueName, scope, name, args) {
        const queue = { name: queueName || DEFAULT_QUEUE.name, scope: scope || DEFAULT_QUEUE.scope };
        host.post(() => runSteps(globalCommand(binder, queue, { name, args: { ...args } })));
      },
    },
  };
}

import { EventEmitter } from 'node:events';
import {
  Binder,
  neverWatch,
  type BindHost,
  type GlobalCommand,
  type Listener,
  type ModelPort,
  type Queue,
  type RowMaker,
} from '../../bind/index.js';
import { isSearchSource } from '../../values/choices.js';
import { isRangeSource } from '../../values/index.js';
import {
  domValueFor,
  memberOf,
  runSteps,
  type BuildContext,
  type Setting,
  type Steps,
} from '../../zuml/index.js';
import type { Component } from '../engine/component.js';
import { currentExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import { Event } from '../engine/event.js';
import { deriving, journalOf } from '../engine/keeping.js';
import { AuResponse } from '../engine/responses.js';
import { Scope } from '../engine/scope.js';
import { reorderComponent } from '../engine/tree.js';
import { warnOnce } from '../engine/warnings.js';
import { checkInput } from '../events/forms.js';
import { BoundListModel } from '../models/bound-list-model.js';
import { AbstractListModel } from '../models/list-model.js';
import { ModelView } from '../models/model-view.js';
import { EventQueues } from '../queues/event-queues.js';
import { formatFunction, parseFormatted } from '../regional.js';

neverWatch(Scope, Event, EventEmitter);

/** What the page builder does for the binder. */
export interface PageServices {
  resolve(name: string, context: BuildContext<Component>): Steps<unknown>;
  setProperty(component: Component, name: string, value: unknown): void;
}

export const GLOBAL_COMMAND = 'onGlobalCommand';

function modelOf(component: Component): AbstractListModel | undefined {
  const model = 'getModel' in component && memberOf(component, 'model');
  return model instanceof AbstractListModel ? model : undefined;
}

function viewOf(component: Component): ModelView | undefined {
  const view: unknown = Reflect.get(component, 'view');
  return view instanceof ModelView ? view : undefined;
}

/** Lets the binder work on one desktop's components. */
class DesktopHost implements BindHost<Component> {
  constructor(
    private readonly desktop: Desktop,
    private readonly pages: PageServices,
  ) {}

  firstChild(component: Component): Component | null {
    return component.firstChild;
  }
  nextSibling(component: Component): Component | null {
    return component.nextSibling;
  }
  move(component: Component, before: Component | null): void {
    deriving(this.desktop, () => reorderComponent(component, before));
  }
  remove(component: Component): void {
    deriving(this.desktop, () => component.detach());
  }
  isAttached(component: Component): boolean {
    return !!component.page;
  }

  isValid(component: Component, name: string): boolean {
    return checkInput(component, name);
  }
  focus(component: Component): void {
    component.focus();
  }

  getValue(component: Component, name: string): unknown {
    return memberOf(component, name === 'value' && 'getRawValue' in component ? 'rawValue' : name);
  }

  /** An input takes the model's value even where its constraint would not, as when a form is cleared. */
  setValue(component: Component, setting: Setting, value: unknown): void {
    deriving(this.desktop, () => this.apply(component, setting, value));
  }

  private apply(component: Component, { role, name }: Setting, value: unknown): void {
    if (role === 'dom') component.setWidgetAttribute(name, domValueFor(name, value));
    else
      this.pages.setProperty(
        component,
        name === 'value' && 'setRawValue' in component ? 'rawValue' : name,
        value,
      );
  }

  listen(component: Component, event: string, listener: Listener): void {
    deriving(this.desktop, () => component.addEventListener(event, listener));
  }
  publish(component: Component, name: string, value: unknown): void {
    deriving(this.desktop, () => component.setAttribute(name, value));
  }

  isModel(value: unknown): value is object {
    return value instanceof AbstractListModel || isRangeSource(value) || isSearchSource(value);
  }

  makesRows(component: Component, model: unknown): boolean {
    return 'setModel' in component && (this.isModel(model) || !!memberOf(component, 'itemRenderer'));
  }

  openModel(component: Component, makeRow: RowMaker<Component> | undefined): ModelPort<Component> {
    journalOf(this.desktop)?.boundModel(component);
    const setModel = (model: object) =>
      deriving(this.desktop, () => this.pages.setProperty(component, 'model', model));
    if (makeRow) {
      component.setTemplate('model', {
        parameters: {},
        create(parent, before = null, variables) {
          const index = Number(memberOf(memberOf(variables, 'forEachStatus'), 'index'));
          return makeRow(memberOf(variables, 'each'), index, parent, before);
        },
      });
    }
    return {
      showItems(items) {
        const shown = modelOf(component);
        const model = shown instanceof BoundListModel ? shown : new BoundListModel();
        model.replace(items, model === shown ? viewOf(component) : undefined);
        if (model !== shown) setModel(model);
      },
      showModel: setModel,
      rows: () => viewOf(component)?.entries ?? [],
      refresh: (item) => modelOf(component)?.notifyChange(item),
    };
  }

  selectionOf(component: Component): readonly unknown[] | undefined {
    return modelOf(component)?.getSelection();
  }
  select(component: Component, items: readonly unknown[]): void {
    modelOf(component)?.setSelection(items);
  }

  resolve(name: string, context: BuildContext<Component>): Steps<unknown> {
    return this.pages.resolve(name, context);
  }
  format(kind: 'number' | 'date', value: unknown, format: string): string {
    return formatFunction(kind)(value, format);
  }
  parse(kind: 'number' | 'date', text: string, format: string) {
    return parseFormatted(kind, text, format);
  }

  adopt(_root: Component, push: boolean): void {
    if (push) this.desktop.enableServerPush(true, this);
  }

  connections(): number {
    return journalOf(this.desktop)?.connections ?? 0;
  }

  fireAtClient(component: Component, event: string, data: unknown): void {
    component.response(new AuResponse('invoke', component, [component, 'fire', event, data]));
  }

  subscribe({ name, scope }: Queue, listener: (command: GlobalCommand) => unknown): () => void {
    const queue = EventQueues.lookup<GlobalCommand>(name, scope);
    const hear = (event: Event<GlobalCommand>) =>
      event.name === GLOBAL_COMMAND ? listener(event.data) : undefined;
    deriving(this.desktop, () => queue.subscribe(hear));
    return () => queue.unsubscribe(hear);
  }

  broadcast({ name, scope }: Queue, command: GlobalCommand): void {
    EventQueues.lookup(name, scope)
      .publish(new Event(GLOBAL_COMMAND, null, command))
      .catch((error) => this.post(() => this.report(error)));
  }

  post(given: () => unknown): void {
    const work = () => deriving(this.desktop, given);
    const execution = currentExecution();
    if (execution?.desktop === this.desktop) execution.postHandler(work);
    // An idle desktop would start at once, in the middle of the code that is making the change.
    else queueMicrotask(() => this.schedule(work));
  }

  postLater(work: () => unknown, delay: number): () => void {
    const timer = setTimeout(() => this.schedule(() => deriving(this.desktop, work)), delay).unref();
    return () => clearTimeout(timer);
  }

  /** Unlike the app's own work, the binder's is no loss where the page has moved. */
  private schedule(work: () => unknown): void {
    const { desktop } = this;
    void desktop.queue.run(() => desktop.runScheduled(work));
  }

  report(error: unknown): void {
    currentExecution()?.fail(error);
  }
  warn(message: string): void {
    warnOnce(this.desktop, 'binding', message);
  }
}

const binders = new WeakMap<Desktop, Binder<Component>>();

export const binderIfAny = (desktop: Desktop): Binder<Component> | undefined => binders.get(desktop);

export function binderOf(desktop: Desktop, pages: PageServices): Binder<Component> {
  const known = binders.get(desktop);
  if (known) return known;
  const binder = new Binder(new DesktopHost(desktop, pages));
  binders.set(desktop, binder);
  desktop.afterHandlers = () => {
    // A page that is loading has only just read its values.
    if (desktop.drawn) return deriving(desktop, () => runSteps(binder.settle()));
    // A takeover has further steps, which may include other files.
    if (!desktop.keeper?.isStored) binder.restoration = undefined;
    return undefined;
  };
  desktop.whenDestroyed(() => runSteps(binder.dispose()));
  return binder;
}

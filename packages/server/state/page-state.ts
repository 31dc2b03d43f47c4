/** Takes the state of a page, and builds a page from such state. */
import { hasPrivateMembers, type StoredBinding } from '../../bind/index.js';
import { messageOf, quote, ZfuseError } from '../../protocol/index.js';
import { memberOf } from '../../zuml/index.js';
import { binderIfAny } from '../binding/desktop-host.js';
import { Component } from '../engine/component.js';
import type { Desktop } from '../engine/desktop.js';
import type { Execution } from '../engine/execution.js';
import type { Richlet } from '../engine/page.js';
import { callMethod, isSameValue } from '../engine/properties.js';
import { AuResponse } from '../engine/responses.js';
import { Scope } from '../engine/scope.js';
import { awaitsEcho } from '../events/echoes.js';
import { AbstractListModel } from '../models/list-model.js';
import { restoreBindings, snapshotBindings } from '../pages/bindings.js';
import { scriptVariablesOf } from '../pages/variables.js';
import { pushSettingsOf } from '../push/server-push.js';
import { EventQueue } from '../queues/event-queue.js';
import { GroupMember } from '../queues/groups.js';
import { mailboxIfAny } from '../queues/mailbox.js';
import { sharedQueuesOf } from '../queues/shared-queues.js';
import { transfersIfAny } from '../transfers/transfers.js';
import type { PageEntry } from './entries.js';
import type { Journal } from './journal.js';
import { decode, encode, storesItself, type References } from './values.js';

type Values = Record<string, unknown>;

/** Needed before the page is built. */
interface State {
  bindings: StoredBinding[];
  attributes: Values;
}

/** Repeated once the page is built. Components go by the keys of `Layout`. */
interface Changes {
  removed: string[];
  properties: [key: string, Values][];
  attributes: [key: string, Values][];
  composers: [key: string, Values][];
  page: Values;
}

/** Names a session's attributes `s…`, the application's `a…`, and components `c…`, so that none of them is copied. */
export class PageReferences implements References {
  /** The session's attributes that the page's state holds. */
  private readonly held = new Map<string, unknown>();
  private readonly names = new Map<unknown, string>();

  constructor(
    private readonly desktop: Desktop,
    /** Without it, components cannot be named. */
    public journal?: Journal,
  ) {
    for (const [name, value] of desktop.webApp.attributeMap ?? []) this.names.set(value, `a${name}`);
    for (const [name, value] of desktop.session.attributeMap ?? []) this.names.set(value, `s${name}`);
  }

  nameOf(value: object): string | undefined {
    const key = value instanceof Component && this.journal?.layout.keyOf(value);
    const name = key ? `c${key}` : this.names.get(value);
    if (name?.startsWith('s')) this.held.set(name.slice(1), value);
    return name;
  }

  find(name: string): unknown {
    const { session, webApp } = this.desktop;
    if (name.startsWith('c')) return this.journal?.layout.find(name.slice(1)) ?? null;
    return (name.startsWith('s') ? session : webApp).getAttribute(name.slice(1));
  }

  /** Whether the session has other objects by now in place of those that the page holds. */
  isOutdated(): boolean {
    return [...this.held].some(([name, value]) => this.desktop.session.getAttribute(name) !== value);
  }
}

function refuse(reason: string): never {
  throw new ZfuseError('not-storable', reason);
}

function checkPrivateMembers(instance: object): void {
  if (hasPrivateMembers(instance))
    refuse(
      `${instance.constructor.name} has #private members. Keep state in a view model with save() and restore(state).`,
    );
}

/** Throws where the page has state that no snapshot holds. */
function checkMovable(desktop: Desktop): void {
  if (desktop.getSuspendedHandlers().length) refuse('A handler waits for a dialog or a notification.');
  if (desktop.recyclable) refuse('It is recyclable.');
  if (awaitsEcho(desktop)) refuse('An echoed event is on its way.');
  if (transfersIfAny(desktop)?.arrived.size) refuse('An uploaded file waits for its handler.');
  for (const page of desktop.pages)
    for (const [name, value] of scriptVariablesOf(page))
      if (typeof value !== 'function')
        refuse(`A script has the variable ${quote(name)}. Keep it in a view model.`);
  for (const root of binderIfAny(desktop)?.roots.values() ?? []) {
    const instance: unknown = Reflect.get(root, 'instance');
    if (typeof instance === 'object' && instance && !storesItself(instance)) checkPrivateMembers(instance);
  }
}

const valuesWhere = (
  entries: Iterable<[string, unknown]> | undefined,
  keeps: (value: unknown) => boolean,
): Values => Object.fromEntries([...(entries ?? [])].filter(([, value]) => keeps(value)));

/** Building the page gives it its functions and scopes again. */
const isData = (value: unknown) =>
  typeof value !== 'function' && (!(value instanceof Scope) || value instanceof Component);

/** An `init` that subscribes runs again, and then finds its queues itself. */
function withoutQueues(stored: StoredBinding): StoredBinding {
  if (!stored.repeatsInit || stored.state?.constructor !== Object) return stored;
  return {
    ...stored,
    state: valuesWhere(Object.entries(stored.state), (value) => !(value instanceof EventQueue)),
  };
}

function fieldsOf(composer: object): Values {
  checkPrivateMembers(composer);
  const fields = valuesWhere(Object.entries(composer), isData);
  for (const [name, value] of Object.entries(fields))
    if (value instanceof AbstractListModel)
      refuse(
        `The composer ${composer.constructor?.name} holds the model ${quote(name)}. Keep it in a view model.`,
      );
  return fields;
}

function stateOf(desktop: Desktop, references: PageReferences): string {
  const bindings = snapshotBindings(desktop).map(withoutQueues);
  const state: State = { bindings, attributes: valuesWhere(desktop.attributeMap, isData) };
  const placeOf = (path: string) => {
    const [, index, rest] = /^\.bindings\[(\d+)\](?:\.state)?(.*)/s.exec(path) ?? [];
    return index
      ? `In the state of ${bindings[Number(index)]?.key}, ${rest || 'the value'}`
      : `desktop${path}`;
  };
  return encode(state, placeOf, references);
}

function changesOf(desktop: Desktop, journal: Journal, references: PageReferences): string {
  const { layout } = journal;
  const keyOf = (component: Component) => layout.keyOf(component) ?? '';
  const listed = (
    names: Map<Component, Set<string>>,
    read: (component: Component, name: string) => unknown,
  ) =>
    [...names].map(([one, own]): [string, Values] => [
      keyOf(one),
      Object.fromEntries([...own].map((name) => [name, read(one, name)])),
    ]);
  const changes: Changes = {
    removed: journal.removals.map(({ key }) => key),
    properties: listed(journal.properties, (component, name) => component.heldValueOf(name)),
    attributes: listed(journal.attributes, (component, name) => component.attributeMap?.get(name)),
    composers: journal.composers.map(([component, composer]) => [keyOf(component), fieldsOf(composer)]),
    page: valuesWhere(desktop.mainPage.attributeMap, isData),
  };
  const placeOf = (path: string) => {
    const [, kind = '', index, rest] = /^\.(\w+)\[(\d+)\]\[1\](.*)/s.exec(path) ?? [];
    const key: string | undefined = Reflect.get(changes, kind)?.[Number(index)]?.[0];
    return key
      ? `Among the ${kind} of ${layout.find(key)}, ${rest}`
      : `Among the attributes, ${path.slice(1)}`;
  };
  references.journal = journal;
  return encode(changes, placeOf, references);
}

/** Throws where the page cannot move, with the reason. No handler may be running. */
export function capture(
  desktop: Desktop,
  journal: Journal,
  references: PageReferences,
): Omit<PageEntry, 'era'> {
  const obstacle = journal.endTurn();
  checkMovable(desktop);
  if (journal.holdsPassword()) refuse('A password field has text.');
  if (obstacle) refuse(obstacle);
  const { requestPath, queryString, contextPath } = desktop;
  return {
    address: { requestPath, queryString, contextPath },
    languages: desktop.acceptedLanguages,
    bookmark: desktop.getBookmark(),
    history: desktop.history,
    push: desktop.isServerPushEnabled(),
    group: GroupMember.tabOf(desktop),
    heard: mailboxIfAny(desktop)?.heard,
    outbox: desktop.outbox.stored(),
    layout: journal.layout.stored(),
    state: stateOf(desktop, references),
    changes: changesOf(desktop, journal, references),
  };
}

function setProperty(component: Component, name: string, value: unknown): void {
  if (isSameValue(component.heldValueOf(name), value)) return;
  // An input takes what its user has entered, whatever its constraint says now.
  if (name === 'value' && 'setRawValue' in component) callMethod(component, 'setRawValue', value);
  else if (
    name === 'sortDirection' &&
    /^(a|de)scending$/.test(String(value)) &&
    typeof memberOf(component, 'sort') === 'function'
  )
    callMethod(component, 'sort', value === 'ascending');
  else component.setProperty(name, value);
}

/** The steps that repeat the stored changes. Each is a handler of its own, so that includes and models catch up in between. */
function* replay(desktop: Desktop, journal: Journal, text: string): Iterable<() => unknown> {
  const { layout } = journal;
  const references = new PageReferences(desktop, journal);
  const first = decode<Changes>(text, references);
  const skip = (what: string, error: unknown) => {
    const message = `A page was built again without ${what}. ${messageOf(error)}`;
    desktop.webApp.log({ level: 'warn', code: 'state-skipped', message, path: desktop.requestPath });
  };
  // Keys were taken after the removals, but a removed component may lie in what a property includes.
  const waiting = [...first.removed];
  const remove = () => {
    for (const key of waiting.splice(0)) {
      const component = layout.find(key);
      if (component) component.detach();
      else waiting.push(key);
    }
  };
  yield remove;
  let left = first.properties;
  for (let count = Infinity; left.length && left.length < count;) {
    count = left.length;
    yield () => {
      left = left.filter(([key, values]) => {
        const component = layout.find(key);
        if (!component) return true;
        for (const [name, value] of Object.entries(values)) {
          try {
            setProperty(component, name, value);
            journal.property(component, name);
          } catch (error) {
            skip(`the ${name} of ${component}`, error);
          }
        }
        return false;
      });
    };
    if (waiting.length) yield remove;
  }
  yield () => {
    const { attributes, composers, page } = decode<Changes>(text, references);
    for (const [key, values] of attributes)
      for (const [name, value] of Object.entries(values)) {
        if (value === undefined) layout.find(key)?.removeAttribute(name);
        else layout.find(key)?.setAttribute(name, value);
      }
    for (const [component, composer] of journal.composers) {
      const index = composers.findIndex(([key]) => key === layout.keyOf(component));
      if (index >= 0) Object.assign(composer, composers.splice(index, 1)[0]?.[1]);
    }
    setAttributes(desktop.mainPage, page);
  };
}

function setAttributes(scope: Scope, values: Values): void {
  for (const [name, value] of Object.entries(values)) scope.getAttributes().set(name, value);
}

/**
 * Builds the page of a new desktop from `entry`, so that it carries on with the browser that shows it. Returns false where
 * the page now sends its user elsewhere. The caller holds the queue.
 */
export async function rebuild(
  execution: Execution,
  journal: Journal,
  richlet: Richlet,
  entry: PageEntry,
): Promise<boolean> {
  const { desktop } = execution;
  const { layout } = journal;
  const { bindings, attributes } = decode<State>(entry.state, new PageReferences(desktop));
  desktop.registry.prefix = entry.layout.prefix;
  desktop.acceptedLanguages = entry.languages;
  desktop.history = entry.history;
  desktop.noteBookmark(entry.bookmark);
  desktop.outbox.restore(entry.outbox);
  setAttributes(desktop, attributes);
  const isStopped = () => !!execution.failure || !!execution.redirect || !desktop.isAlive();

  await execution.run([
    () => {
      const page = desktop.addPage(desktop.requestPath);
      desktop.webApp.announce((listener) => listener.desktopInit?.(desktop));
      if (bindings.length) restoreBindings(desktop, bindings);
      return richlet.service(page);
    },
    () => {
      setAttributes(desktop, attributes);
      if (entry.group !== undefined) GroupMember.of(desktop).join(entry.group);
      if (entry.push && !desktop.isServerPushEnabled()) desktop.enableServerPush(true);
    },
  ]);
  journal.isReplaying = true;
  if (!isStopped()) await execution.run(replay(desktop, journal, entry.changes));
  journal.isReplaying = false;
  if (execution.failure) throw execution.failure.error;
  if (isStopped()) return false;

  layout.takeUuids(entry.layout);
  // The browser ran the commands of the loading page when it first loaded it.
  desktop.pending = undefined;
  desktop.drawn = true;
  const binder = binderIfAny(desktop);
  if (binder) binder.restoration = undefined;
  layout.redrawUnlessShown(entry.layout);
  if (entry.heard !== undefined) sharedQueuesOf(desktop.webApp).resume(desktop, entry.heard);
  const push = !entry.push && pushSettingsOf(desktop);
  if (push) desktop.updates.respond(new AuResponse('push', null, [push]), 'push');
  return true;
}

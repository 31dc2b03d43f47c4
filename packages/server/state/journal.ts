import { Component } from '../engine/component.js';
import { currentExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import type { ChangeJournal } from '../engine/keeping.js';
import { Page } from '../engine/page.js';
import type { Scope } from '../engine/scope.js';
import { Layout } from './layout.js';

/** Each removal is stored, and costs a walk of the page. */
const MOST_REMOVALS = 100;

/** What lies between a widget with a model and the rows that the model gives it. */
const ROW_HOLDERS = new Set<unknown>(['rows', 'treechildren', 'treeitem', 'tabs', 'tabpanels']);

/** These say which of a model's rows exist, which a page that is built again decides anew. */
const ROW_WINDOW = new Set(['totalSize', 'offset', 'keptIndex', 'selectedOutside', 'loadFailed']);

const MADE_BY_CODE = 'was added by code, and not by the markup or a binding';

interface Removal {
  readonly key: string;
  readonly holder: Component | null;
  readonly kind: string;
}

const isBuilding = () => !!currentExecution()?.nesting;
/** An include, a macro or an outlet: its properties or the page's address decide its children. */
const isIncluder = (component: Component | null) =>
  !!component && (!!component.ownedPage || 'clearDynamicProperties' in component);

function rowOwnerOf(row: Component): Component | null {
  let owner = row.holder;
  while (owner && ROW_HOLDERS.has(owner.spec.tag)) owner = owner.holder;
  return owner;
}

const hasModel = (component: Component) =>
  'getModel' in component && typeof component.getModel === 'function' && !!component.getModel();

function note(names: Map<Component, Set<string>>, component: Component, name: string): void {
  const own = names.get(component) ?? new Set();
  // The latest change is repeated last.
  names.delete(component);
  own.delete(name);
  names.set(component, own.add(name));
}

/**
 * Sorts the changes of one page into three kinds. What markup and bindings did, they do again when the page is built
 * again. Properties, attributes and removals are stored, and repeated. Anything else keeps the page from moving.
 */
export class Journal implements ChangeJournal {
  declare private passwordFields?: Set<Component>;
  deriving = 0;
  connections = 0;
  /** True while stored changes are repeated on a page that has not been drawn. */
  isReplaying = false;
  readonly layout: Layout;
  readonly properties = new Map<Component, Set<string>>();
  readonly attributes = new Map<Component, Set<string>>();
  removals: Removal[] = [];
  composers: [Component, object][] = [];
  private readonly obstacles = new Map<object, string>();
  private readonly bound = new WeakSet<Component>();
  /** The tops of what markup, bindings and models have added in this turn. */
  private readonly fresh = new Set<Component>();

  constructor(private readonly desktop: Desktop) {
    this.layout = new Layout(desktop);
  }

  /** Whether a password field has text, which must not reach a store. */
  holdsPassword(): boolean {
    return [...(this.passwordFields ?? [])].some((field) => field.page && field.heldValueOf('value'));
  }

  property(component: Component, name: string): void {
    if (this.isLoading) return;
    if (name === 'value' && component.heldValueOf('type') === 'password')
      (this.passwordFields ??= new Set()).add(component);
    if (name === 'id') {
      this.layout.noteTreeChange();
      this.unrepeatable(component, 'got another id');
    }
    this.layout.noteChange(component);
    if (this.isDerived(component)) this.properties.get(component)?.delete(name);
    else if (!(ROW_WINDOW.has(name) && hasModel(component))) note(this.properties, component, name);
  }

  attribute(scope: Scope, name: string): void {
    if (scope instanceof Component && scope.desktop && !this.isDerived(scope))
      note(this.attributes, scope, name);
    else if (scope instanceof Page && scope.owner && !isBuilding())
      this.unrepeatable(scope.owner, `got the attribute "${name}" on its page from a handler`);
  }

  added(component: Component): void {
    this.layout.noteTreeChange();
    const { holder } = component;
    if (this.isLoading) {
      if (!holder && !isBuilding() && !this.deriving) this.obstacles.set(component, MADE_BY_CODE);
    } else if (this.isMadeAgain(component) || (isIncluder(holder) && isBuilding())) {
      this.fresh.add(component);
      this.removals = this.removals.filter(
        (one) => one.holder !== holder || !(isIncluder(holder) || one.kind === `${component}`),
      );
    } else if (!this.isMadeByCode(holder)) this.obstacles.set(component, MADE_BY_CODE);
  }

  removing(component: Component): void {
    const needsNoRecord = this.isLoading || this.isMadeAgain(component) || this.isMadeByCode(component);
    if (!needsNoRecord) this.noteRemoval(component);
    this.layout.noteTreeChange();
  }

  reordered(component: Component): void {
    this.layout.noteTreeChange();
    if (!this.isMadeAgain(component))
      this.unrepeatable(component.holder ?? this.desktop, 'had its children reordered by code');
  }

  unrepeatable(subject: object, what: string): void {
    // A component that code attaches later is noted then.
    if (subject instanceof Component && !subject.desktop) return;
    if (!this.isDerived(subject) && !this.obstacles.has(subject)) this.obstacles.set(subject, what);
  }

  boundModel(component: Component): void {
    this.bound.add(component);
  }

  composer(component: Component, composer: object): void {
    this.composers.push([component, composer]);
  }

  /** Forgets the components that have left. Returns a sentence on why the page cannot move, if it cannot. */
  endTurn(): string | undefined {
    const hasLeft = (one: unknown) => one instanceof Component && one.desktop !== this.desktop;
    this.fresh.clear();
    for (const map of [this.properties, this.attributes])
      for (const one of map.keys()) if (hasLeft(one)) map.delete(one);
    this.removals = this.removals.filter(({ holder }) => !hasLeft(holder));
    this.composers = this.composers.filter(([component]) => !hasLeft(component));
    for (const subject of this.obstacles.keys()) if (hasLeft(subject)) this.obstacles.delete(subject);
    for (const [subject, what] of this.obstacles)
      return `${subject instanceof Component ? subject : 'It'} ${what}.`;
    return undefined;
  }

  private get isLoading(): boolean {
    return !this.desktop.drawn && !this.isReplaying;
  }

  private noteRemoval(component: Component): void {
    const [owner, key] = [rowOwnerOf(component), this.layout.keyOf(component)];
    if (owner && hasModel(owner)) this.unrepeatable(owner, 'lost rows of a model that no binding gives');
    else if (!key || this.removals.length >= MOST_REMOVALS)
      this.unrepeatable(this.desktop, `had more than ${MOST_REMOVALS} components removed by code`);
    else this.removals.push({ key, holder: component.holder, kind: `${component}` });
  }

  private isFresh(start: Component | null): boolean {
    for (let one = start; one && this.fresh.size; one = one.holder) if (this.fresh.has(one)) return true;
    return false;
  }

  private isMadeByCode(start: Component | null): boolean {
    for (let one = start; one && this.obstacles.size; one = one.holder)
      if (this.obstacles.get(one) === MADE_BY_CODE) return true;
    return false;
  }

  /** Whether markup or a binding is making this change. */
  private isDerived(subject: object): boolean {
    if (this.isLoading || this.deriving) return true;
    if (!isBuilding()) return false;
    return subject instanceof Component ? this.isFresh(subject) : this.fresh.size > 0;
  }

  /** Whether building the page again gives the component its present place. */
  private isMadeAgain(component: Component): boolean {
    const owner = rowOwnerOf(component);
    return this.deriving > 0 || (!!owner && this.bound.has(owner)) || this.isFresh(component.holder);
  }
}

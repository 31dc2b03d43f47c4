import { ZfuseError } from '../../protocol/index.js';
import { currentExecution } from './context.js';
import { journalOf } from './keeping.js';

/** Told of each change to a scope's attributes. */
export interface ScopeListener {
  attributeAdded?(scope: Scope, name: string, value: unknown): void;
  attributeReplaced?(scope: Scope, name: string, value: unknown): void;
  attributeRemoved?(scope: Scope, name: string): void;
}

/** `true` also searches the enclosing scopes; a constant such as `Component.PAGE_SCOPE` names one of them. */
export type ScopeChoice = boolean | number;

/** Holds an app's own values by name. A missing attribute reads as `null`. */
export abstract class Scope {
  static readonly COMPONENT_SCOPE = 0;
  static readonly SPACE_SCOPE = 1;
  static readonly PAGE_SCOPE = 2;
  static readonly DESKTOP_SCOPE = 3;
  static readonly SESSION_SCOPE = 4;
  static readonly APPLICATION_SCOPE = 5;
  static readonly REQUEST_SCOPE = 6;

  /** @internal */
  declare attributeMap?: Map<string, unknown>;
  declare private scopeListeners?: readonly ScopeListener[];

  /** The next scope outwards: parent, page, desktop, session, application. */
  abstract enclosingScope(): Scope | null;
  protected abstract isScope(kind: number): boolean;

  /** Throws where the caller may not change this object now. */
  checkAccess(): void {}

  /** The live map. Scope listeners are not told of changes made through it. */
  getAttributes(scope?: number): Map<string, unknown> {
    return (this.scopeFor('', scope).attributeMap ??= new Map());
  }

  getAttribute<T = unknown>(name: string, where?: ScopeChoice): T | null {
    return (this.scopeFor(name, where).attributeMap?.get(name) ?? null) as T | null;
  }

  hasAttribute(name: string, where?: ScopeChoice): boolean {
    return this.scopeFor(name, where).attributeMap?.has(name) ?? false;
  }

  /** Returns the value that it replaces. */
  setAttribute(name: string, value: unknown, where?: ScopeChoice): unknown {
    const scope = this.scopeFor(name, where);
    scope.checkAccess();
    const previous = scope.getAttribute(name);
    const change = scope.hasAttribute(name) ? 'attributeReplaced' : 'attributeAdded';
    scope.getAttributes().set(name, value);
    journalOf(currentExecution()?.desktop)?.attribute(scope, name);
    for (const listener of scope.scopeListeners ?? []) listener[change]?.(scope, name, value);
    return previous;
  }

  removeAttribute(name: string, where?: ScopeChoice): unknown {
    const scope = this.scopeFor(name, where);
    scope.checkAccess();
    const previous = scope.getAttribute(name);
    if (!scope.attributeMap?.delete(name)) return null;
    journalOf(currentExecution()?.desktop)?.attribute(scope, name);
    for (const listener of scope.scopeListeners ?? []) listener.attributeRemoved?.(scope, name);
    return previous;
  }

  addScopeListener(listener: ScopeListener): boolean {
    if (this.scopeListeners?.includes(listener)) return false;
    this.scopeListeners = [...(this.scopeListeners ?? []), listener];
    return true;
  }

  removeScopeListener(listener: ScopeListener): boolean {
    if (!this.scopeListeners?.includes(listener)) return false;
    this.scopeListeners = this.scopeListeners.filter((other) => other !== listener);
    return true;
  }

  private scopeFor(name: string, where?: ScopeChoice): Scope {
    if (where === true) return nearest(this, (scope) => scope.hasAttribute(name)) ?? this;
    if (typeof where !== 'number') return this;
    const fits = (scope: Scope) => scope.isScope(where);
    const named = nearest(this, fits) ?? nearest(currentExecution(), fits);
    if (named) return named;
    throw new ZfuseError('no-scope', `Scope ${where} is out of reach. Attach the component to a page first.`);
  }
}

function nearest(start: Scope | null, fits: (scope: Scope) => boolean): Scope | null {
  let scope = start;
  while (scope && !fits(scope)) scope = scope.enclosingScope();
  return scope;
}

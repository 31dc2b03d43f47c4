import { getOwn, ZfuseError } from '../../protocol/index.js';
import type { Component } from '../components/component.js';
import { EventScope } from '../events/event-scope.js';
import type { Template } from '../pages/templates.js';
import type { Page } from './page.js';

type Callable = (...args: never[]) => unknown;

/** Gives a meaning to names that have no other, in expressions and scripts. `null` means none. */
export type VariableResolver = ((name: string) => unknown) | { resolveVariable(name: string): unknown };

/** Gives functions to expressions. For `${name(…)}` the prefix is `''`; a record's keys are `name` or `prefix:name`. */
export type FunctionMapper =
  | { resolveFunction(prefix: string, name: string): Callable | null | undefined }
  | Readonly<Record<string, Callable>>;

type Named = [name: string] | [component: Component | null, name: string];

function firstOf<T>(sources: readonly T[] | undefined, ask: (source: T) => unknown): unknown {
  for (const source of sources ?? []) {
    const value = ask(source);
    if (value != null) return value;
  }
  return null;
}

/** The part of a page that gives names their meaning: script variables, resolvers, functions and templates. */
export abstract class Namespace extends EventScope {
  /** The latest comes first. */
  declare private resolvers?: readonly VariableResolver[];
  declare private mappers?: readonly FunctionMapper[];
  declare private templates?: Map<string, Template>;

  private get markup() {
    return (this as Namespace as Page).desktop.webApp.markup;
  }

  /** Runs code as if it were a `<zscript>` inside `scope`. It returns a promise only where the code awaits. */
  interpret(
    this: Page,
    language: string | null,
    code: string,
    scope?: Component | Page | null,
  ): void | Promise<void> {
    if (language && !/^(javascript|js)$/i.test(language))
      throw new ZfuseError('unsupported', `Scripts are JavaScript, not ${language}.`);
    this.checkAccess();
    return this.markup.interpret(this, scope && 'spec' in scope ? scope : null, code);
  }
  getZScriptLanguage(): string {
    return 'JavaScript';
  }
  /** What a script has declared, as a component or the page sees it, or `null`. */
  getZScriptVariable<T = unknown>(this: Page, ...args: Named): T | null {
    return this.markup.scriptVariable(
      this,
      args.length === 2 ? args[0] : null,
      args.at(-1) as string,
    ) as T | null;
  }
  getZScriptFunction(this: Page, ...args: Named): ((...args: unknown[]) => unknown) | null {
    const found = this.getZScriptVariable(...args);
    return typeof found === 'function' ? (found as () => unknown) : null;
  }
  getZScriptClass(this: Page, name: string): unknown {
    return this.getZScriptFunction(name);
  }
  /** What `${name}` gives at the top of the page. */
  getXelVariable(this: Page, name: string): unknown {
    return this.markup.variable(this, name);
  }

  /** The variables of older ZK are the page's attributes, which scripts and expressions see by name. */
  getNamespace(): this {
    return this;
  }
  setVariable(name: string, value: unknown): void {
    this.setAttribute(name, value);
  }
  unsetVariable(name: string): void {
    this.removeAttribute(name);
  }
  /** An attribute, a fellow, or what a resolver gives. */
  getVariable(this: Page, name: string): unknown {
    return this.getAttributeOrFellow(name) ?? this.resolveVariable(name);
  }
  containsVariable(this: Page, name: string): boolean {
    return this.hasAttribute(name) || this.getVariable(name) !== null;
  }

  addVariableResolver(resolver: VariableResolver): boolean {
    if (this.hasVariableResolver(resolver)) return false;
    this.resolvers = [resolver, ...(this.resolvers ?? [])];
    return true;
  }
  removeVariableResolver(resolver: VariableResolver): boolean {
    const had = this.hasVariableResolver(resolver);
    this.resolvers = this.resolvers?.filter((other) => other !== resolver);
    return had;
  }
  hasVariableResolver(resolver: VariableResolver): boolean {
    return !!this.resolvers?.includes(resolver);
  }
  /** @internal */
  resolveVariable(name: string): unknown {
    return firstOf(this.resolvers, (one) =>
      typeof one === 'function' ? one(name) : one.resolveVariable(name),
    );
  }

  addFunctionMapper(mapper: FunctionMapper | null): boolean {
    if (!mapper || this.hasFunctionMapper(mapper)) return false;
    this.mappers = [mapper, ...(this.mappers ?? [])];
    return true;
  }
  removeFunctionMapper(mapper: FunctionMapper): boolean {
    const had = this.hasFunctionMapper(mapper);
    this.mappers = this.mappers?.filter((other) => other !== mapper);
    return had;
  }
  hasFunctionMapper(mapper: FunctionMapper): boolean {
    return !!this.mappers?.includes(mapper);
  }
  /** One mapper that stands for all that were added. */
  getFunctionMapper(): { resolveFunction(prefix: string, name: string): unknown } | null {
    return this.mappers?.length
      ? { resolveFunction: (prefix, name) => this.resolveFunction(prefix, name) }
      : null;
  }
  /** @internal */
  resolveFunction(prefix: string, name: string): unknown {
    return firstOf(this.mappers, (one) =>
      'resolveFunction' in one
        ? one.resolveFunction(prefix as never, name as never)
        : getOwn(one, prefix ? `${prefix}:${name}` : name),
    );
  }

  addTemplate(name: string, template: Template): void {
    (this.templates ??= new Map()).set(name, template);
  }
  removeTemplate(name: string): void {
    this.templates?.delete(name);
  }
  getTemplate(name: string): Template | null {
    return this.templates?.get(name) ?? null;
  }
}

import { escapeHtml, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import {
  build,
  BuildContext,
  entriesOf,
  runSteps,
  Source,
  type Arguments,
  type Locals,
  type Steps,
} from '../../zuml/index.js';
import { create } from '../components/classes.js';
import { awaited } from '../engine/awaited.js';
import type { Component } from '../engine/component.js';
import { currentExecution, currentPage, requireExecution } from '../engine/context.js';
import { isResolver, type MarkupSource, type Placement } from '../engine/execution.js';
import type { Page, PageSource, Richlet, VariableResolver } from '../engine/page.js';
import type { WebApp } from '../engine/web-app.js';
import { isPrivatePath, isServerSource } from '../files.js';
import { componentHost } from './component-host.js';
import { Composition, type Destination, type FileRunner, type PageContext } from './composition.js';
import { followDirectives, type Initiator } from './directives.js';
import type { NameScope } from './implicit-objects.js';
import { definePage, type PageDefinition } from './page-definition.js';
import { FileCache, resolvePath } from './page-files.js';
import { problemsOf } from './problems.js';
import { runScript } from './scripts/running.js';
import { Script } from './scripts/script.js';
import { supervised } from './supervision.js';
import { findVariable, lookUp } from './variables.js';

const isMarkup = (path: string) => /\.zul$/i.test(path) && !path.includes('/.');
const isPage = (path: string) => isMarkup(path) && !isPrivatePath(path);
const isPlainHtml = (path: string) => /\.html?$/i.test(path) && !path.includes('/.');
const isScript = (path: string) =>
  /\.(zs|[cm]?js)$/i.test(path) && (isPrivatePath(path) || isServerSource(path));

type Placed = [before: Component | null, third: Arguments | VariableResolver | null, arg?: Arguments];

const isPlaced = (rest: Placed | [arg?: Arguments]): rest is Placed => rest.length > 1;

const isDefinition = (value: unknown): value is PageDefinition => Object(value).components instanceof Map;

/** The names that a resolver knows, as local variables. */
function localsOf(resolver: VariableResolver): Locals {
  const get = (_: object, name: string | symbol) =>
    typeof name !== 'string'
      ? null
      : typeof resolver === 'function'
        ? resolver(name)
        : resolver.resolveVariable(name);
  const getOwnPropertyDescriptor = (target: object, name: string | symbol) =>
    get(target, name) == null ? undefined : { configurable: true };
  return { values: new Proxy({}, { get, getOwnPropertyDescriptor }), outer: undefined };
}

/** A mistake shows on the first visit, even in a branch that the visit does not take. */
function checkedPage(source: Source, path: string, app: WebApp): PageDefinition {
  const { limits } = app;
  const file = definePage(source, path, limits);
  // Pasted indentation has one on each line.
  for (const { code, message } of file.warnings.slice(0, 1)) app.log({ level: 'warn', code, message, path });
  for (const problem of problemsOf(file, limits)) throw problem;
  return file;
}

/** @internal An application's `.zul` files. Pages, executions and includes reach markup through it. */
export class PageLoader implements PageSource, FileRunner {
  private readonly pages: FileCache<PageDefinition>;
  private readonly scripts: FileCache<Script>;
  private readonly texts: FileCache<string>;

  constructor(private readonly app: WebApp) {
    this.pages = new FileCache(app, (source, path) => checkedPage(source, path, app));
    this.scripts = new FileCache(
      app,
      (source) => new Script({ source, offset: 0, text: source.text }, 'zscript'),
    );
    this.texts = new FileCache(app, ({ text }) => text);
  }

  find(path: string): Richlet | undefined {
    const file = this.pages.find(path, isPage);
    return file && { service: (page) => runSteps(this.expand(file, { page, parent: null, ownsPage: true })) };
  }

  /** Makes the components of a file. A path may hold a query, whose entries join `arg` and `param`. */
  *expand(given: string | PageDefinition, destination: Destination): Steps<Component[]> {
    const { page, parent, slot = { before: null, made: [] } } = destination;
    let { arg, locals } = destination;
    const [, path = '', query] = (typeof given === 'string' && /^([^?]*)\??(.*)$/s.exec(given)) || [];
    if (query) {
      const added = [...new URLSearchParams(query)].reverse();
      const param = entriesOf([...[...new URLSearchParams(page.desktop.queryString)].reverse(), ...added]);
      [arg, locals] = [
        entriesOf([...added, ...Object.entries(arg ?? {})]),
        { values: { param }, outer: locals },
      ];
    }
    if (arg) locals = { values: { arg }, outer: locals };
    const file = typeof given === 'string' ? this.fileAt(path) : given;
    const context = new BuildContext(
      componentHost,
      new Composition(this, page, file, arg),
      parent,
      locals,
      slot,
    );
    if (isPlainHtml(path)) context.add(create('native', { prolog: this.texts.require(path, isPlainHtml) }));
    else yield* context.run.perform(this.compose(context, slot.made, !!destination.ownsPage));
    return slot.made;
  }

  runFile(path: string, scope: NameScope): Steps {
    if (!isScript(path)) {
      const advice =
        'Name it *.zs or *.server.js, or move it under WEB-INF, where no browser can download it.';
      throw new ZfuseError('public-module', `The server does not run ${quote(path)}. ${advice}`);
    }
    return runScript(this.scripts.require(path, isScript), path, scope);
  }

  /** Returns the first top component, or a promise of it where the markup awaits. */
  createComponents(from: MarkupSource, [parent = null, ...rest]: Placement): unknown {
    const { composedPath } = requireExecution('Executions.createComponents');
    const [before, third, fourth] = isPlaced(rest) ? rest : [null, rest[0]];
    const [locals, arg] = isResolver(third) ? [localsOf(third), fourth] : [undefined, third ?? fourth];
    const [holder, named] = parent && 'spec' in parent ? [parent, parent.page] : [null, parent];
    const page = named ?? currentPage('Executions.createComponents');
    const base = composedPath ?? page.requestPath;
    const file = 'path' in from ? resolvePath(base, from.path) : this.define(from, base);
    const made = runSteps(
      this.expand(file, { page, parent: holder, slot: { before, made: [] }, arg: entriesOf(arg), locals }),
    );
    return Array.isArray(made) ? (made[0] ?? null) : made.then(([first]) => first ?? null);
  }

  define(
    from: MarkupSource,
    base = currentExecution()?.composedPath ?? currentPage('getPageDefinition').requestPath,
  ): PageDefinition {
    if ('path' in from) return this.pages.require(resolvePath(base, from.path), isMarkup);
    if ('text' in from) return checkedPage(new Source('markup', from.text), base, this.app);
    if (isDefinition(from.definition)) return from.definition;
    throw wrongType('createComponents', 'a path or a page definition', from.definition);
  }

  /** Evaluates the expressions in `text`, as the title of `<?page?>` does. */
  evaluateText(page: Page, text: string): string {
    const source = new Source('title', `<?page title="${escapeHtml(text)}"?><zk/>`);
    const file = definePage(source, page.requestPath, this.app.limits);
    const run = new Composition(this, page, file, undefined);
    const context = new BuildContext(componentHost, run, null, undefined, { before: null, made: [] });
    return file.directives[0]?.values.get('title')?.evaluateText(context) ?? text;
  }

  interpret(page: Page, self: Component | null, code: string): void | Promise<void> {
    const source = new Source('script', code);
    const script = new Script({ source, offset: 0, text: source.text }, 'zscript');
    return runSteps(runScript(script, page.requestPath, { page, self, locals: undefined }));
  }

  scriptVariable(page: Page, self: Component | null, name: string): unknown {
    return findVariable({ page, self, locals: undefined }, name)?.get() ?? null;
  }

  variable(page: Page, name: string): unknown {
    return lookUp({ page, self: null, locals: undefined }, name)?.value ?? null;
  }

  private fileAt(path: string): PageDefinition {
    if (isPlainHtml(path)) return definePage(new Source(path, '<zk/>'), path, this.app.limits);
    if (isMarkup(path)) return this.pages.require(path, isMarkup);
    throw new ZfuseError('no-file', `Only .zul and .html files can be part of a page, not ${quote(path)}.`);
  }

  private compose(context: PageContext, roots: Component[], ownsPage: boolean): Steps {
    const { children, directives } = context.run.file;
    if (!directives.length) return build(children, context);
    const initiators: Initiator[] = [];
    function* work(): Steps {
      yield* followDirectives(context, ownsPage, initiators);
      // An initiator that redirects, as for a user who may not see the page, stops it.
      if (currentExecution()?.isVoided()) return;
      yield* build(children, context);
      for (const initiator of initiators) yield* awaited(initiator.doAfterCompose?.(context.run.page, roots));
    }
    return supervised(initiators, work());
  }
}

const loaders = new WeakMap<WebApp, PageLoader>();

export function pageLoaderOf(app: WebApp): PageLoader {
  let loader = loaders.get(app);
  if (!loader) loaders.set(app, (loader = new PageLoader(app)));
  return loader;
}

import { quote, ZfuseError } from '../../protocol/index.js';
import { evaluate, runSteps, Source, type ActiveNode, type Locals, type Steps } from '../../zuml/index.js';
import type { Component } from '../components/component.js';
import { awaited } from '../engine/awaited.js';
import { currentExecution, currentPage, requireExecution } from '../engine/context.js';
import type { Placement } from '../engine/execution.js';
import { isPrivatePath, isServerSource } from '../files.js';
import type { PageSource, Richlet } from '../page-source.js';
import type { Page } from '../scopes/page.js';
import type { WebApp } from '../scopes/web-app.js';
import { Native } from '../generated/index.generated.js';
import { Composition } from './composition.js';
import { followDirectives, type Initiator } from './directives.js';
import { entriesOf, type Entries } from './entries.js';
import type { Vantage } from './implicit-objects.js';
import { LabelFiles } from './label-files.js';
import { Modules } from './modules.js';
import { buildNode } from './nodes.js';
import { definePage, type PageDefinition } from './page-definition.js';
import { FileCache, resolvePath } from './page-files.js';
import { problemsOf } from './problems.js';
import { runScript } from './scripts/running.js';
import { Script } from './scripts/script.js';
import { Site, type Slot } from './site.js';
import { supervised } from './supervision.js';
import { findBinding, lookUp } from './variables.js';

/** Where a file's components go, and the names that they see. */
export interface Destination {
  readonly page: Page;
  readonly parent: Component | null;
  readonly slot?: Slot;
  readonly arg?: Entries;
  readonly locals?: Locals;
  /** The file is the page's own, and not a part of it. */
  readonly ownsPage?: boolean;
}

const isMarkup = (path: string) => /\.zul$/i.test(path) && !path.includes('/.');
const isPage = (path: string) => isMarkup(path) && !isPrivatePath(path);
const isPlainHtml = (path: string) => /\.html?$/i.test(path) && !path.includes('/.');
const isScript = (path: string) =>
  /\.(zs|[cm]?js)$/i.test(path) && (isPrivatePath(path) || isServerSource(path));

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
export class Markup implements PageSource {
  readonly modules: Modules;
  readonly bundles: LabelFiles;
  private readonly pages: FileCache<PageDefinition>;
  private readonly scripts: FileCache<Script>;
  private readonly texts: FileCache<string>;

  constructor(private readonly app: WebApp) {
    this.modules = new Modules(app.root);
    this.bundles = new LabelFiles(app);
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

  build(node: ActiveNode, site: Site): Steps | void {
    return buildNode(node, site);
  }

  /** Makes the components of a file. A path may hold a query, whose entries join `arg` and `param`. */
  *expand(given: string | PageDefinition, destination: Destination): Steps<Component[]> {
    const { page, parent, slot = { before: null, made: [] } } = destination;
    let { arg, locals } = destination;
    const [, path = '', query] = typeof given === 'string' ? /^([^?]*)\??(.*)$/s.exec(given)! : [];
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
    const site = new Site(new Composition(page, file, arg), parent, locals, slot);
    if (isPlainHtml(path)) site.add(new Native({ prolog: this.texts.require(path, isPlainHtml) }));
    else yield* site.composition.run(this.compose(site, !!destination.ownsPage));
    return slot.made;
  }

  runFile(path: string, vantage: Vantage): Steps {
    if (!isScript(path)) {
      const advice =
        'Name it *.zs or *.server.js, or move it under WEB-INF, where no browser can download it.';
      throw new ZfuseError('public-module', `The server does not run ${quote(path)}. ${advice}`);
    }
    return runScript(this.scripts.require(path, isScript), path, vantage);
  }

  /** Returns the first top component, or a promise of it where the markup awaits. */
  createComponents(from: { path: string } | { text: string }, [parent = null, ...rest]: Placement): unknown {
    const { composedPath } = requireExecution('Executions.createComponents');
    const [before, arg] = rest.length === 2 ? rest : [null, rest[0]];
    const [holder, named] = parent && 'spec' in parent ? [parent, parent.page] : [null, parent];
    const page = named ?? currentPage('Executions.createComponents');
    const base = composedPath ?? page.requestPath;
    const file =
      'path' in from
        ? resolvePath(base, from.path)
        : checkedPage(new Source('markup', from.text), base, this.app);
    const made = runSteps(
      this.expand(file, { page, parent: holder, slot: { before, made: [] }, arg: entriesOf(arg) }),
    );
    return Array.isArray(made) ? (made[0] ?? null) : made.then(([first]) => first ?? null);
  }

  interpret(page: Page, self: Component | null, code: string): void | Promise<void> {
    const source = new Source('script', code);
    const script = new Script({ source, offset: 0, text: source.text }, 'zscript');
    return runSteps(runScript(script, page.requestPath, { page, self, locals: undefined }));
  }

  scriptVariable(page: Page, self: Component | null, name: string): unknown {
    return findBinding({ page, self, locals: undefined }, name)?.get() ?? null;
  }

  variable(page: Page, name: string): unknown {
    return lookUp({ page, self: null, locals: undefined }, name)?.value ?? null;
  }

  private fileAt(path: string): PageDefinition {
    if (isPlainHtml(path)) return definePage(new Source(path, '<zk/>'), path, this.app.limits);
    if (isMarkup(path)) return this.pages.require(path, isMarkup);
    throw new ZfuseError('no-file', `Only .zul and .html files can be part of a page, not ${quote(path)}.`);
  }

  private compose(site: Site, ownsPage: boolean): Steps {
    const { children, directives } = site.composition.file;
    if (!directives.length) return evaluate(children, site);
    const initiators: Initiator[] = [];
    function* work(): Steps {
      yield* followDirectives(site, ownsPage, initiators);
      // An initiator that redirects, as for a user who may not see the page, stops it.
      if (currentExecution()?.isVoided()) return;
      yield* evaluate(children, site);
      for (const initiator of initiators)
        yield* awaited(initiator.doAfterCompose?.(site.page, site.slot!.made));
    }
    return supervised(initiators, work());
  }
}

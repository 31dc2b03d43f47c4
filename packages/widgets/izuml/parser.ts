import type { Widget } from '../../core/index.js';
import { quote, wrongType, ZfuseError } from '../../protocol/index.js';
import {
  build,
  BuildContext,
  parsePage,
  placed,
  runSteps,
  Source,
  type PageTemplate,
  type Steps,
  type TemplateNode,
} from '../../zuml/index.js';
import { installedBinding } from './binding.js';
import type { Engine } from './engine.js';
import { classChoiceOf, needsServer, WidgetHost } from './widget-host.js';

/** The top widget, or a list where there are several. */
export type Made = Widget | Widget[] | undefined;
type Done = (made: Made) => void;
type Target = string | Element | JQuery;

export interface Parser {
  /**
   * Makes the widgets of `markup` and appends them to `parent`, if any. In `#{…}`, `_` is `args`. Where a script
   * must be loaded first, or a view model awaits, it returns nothing, so take the result in `done`.
   */
  create(parent: Widget | null, markup: string | Document, args?: unknown, done?: Done): Made;
  /** The same for the markup in an element, which the widgets replace. `replaceHTML` names another, or none. */
  createAt(
    node: Target,
    options?: { replaceHTML?: Target | boolean } | null,
    args?: unknown,
    done?: Done,
  ): Made;
}

const MOST_TEMPLATES = 50;

function classNames(node: TemplateNode): string[] {
  if (node.kind === 'choice') return node.branches.flatMap(({ body }) => classNames(body));
  const own = node.kind === 'element' ? [classChoiceOf(node)?.constant ?? node.tag] : [];
  return 'children' in node ? [...own, ...node.children.flatMap(classNames)] : own;
}

/** HTML's parser would change the case of names and ignore `/>`, so markup is best kept in a comment or a script. */
function markupIn(element: Element): string {
  if (element instanceof HTMLTextAreaElement) return element.value;
  const nodes = [...(element instanceof HTMLTemplateElement ? element.content : element).childNodes];
  const comments = nodes.filter((node) => node instanceof Comment);
  return comments.length ? comments.map(({ data }) => data).join('\n') : element.innerHTML;
}

function hasBindings(node: TemplateNode): boolean {
  if (node.kind === 'region' || (node.kind === 'element' && node.bindings)) return true;
  if (node.kind === 'choice') return node.branches.some(({ body }) => hasBindings(body));
  return 'children' in node && node.children.some(hasBindings);
}

/** A page with a view model and no `#{…}` is read as the server reads it, so that one file serves on both sides. */
const isServerPage = (markup: string) => /\sviewModel\s*=/.test(markup) && !markup.includes('#{');

/** `loadBinder` fetches the binder and installs it. */
export function createParser(engine: Engine, loadBinder: () => Promise<unknown>): Parser {
  const templates = new Map<string, PageTemplate>();

  function templateOf(markup: string): PageTemplate {
    if (templates.size >= MOST_TEMPLATES) templates.clear();
    const opening = isServerPage(markup) ? '${' : '#{';
    const template = templates.get(markup) ?? parsePage(new Source('markup', markup), { opening });
    const directive = template.directives.find(
      ({ name }) => opening === '#{' || !/^(page|taglib)$/.test(name),
    );
    if (directive) throw placed(needsServer(`<?${directive.name}?>`), directive);
    templates.set(markup, template);
    return template;
  }

  function make(
    markup: string,
    parent: Widget | null,
    given: unknown,
    callback: Done | undefined,
    attach: (roots: Widget[]) => void,
  ): Made {
    const [args, done] = typeof given === 'function' && !callback ? [null, given] : [given, callback];
    const { children, warnings } = templateOf(markup);
    for (const { message } of warnings.slice(0, 1)) engine.warn(message);
    let made: Made;
    const nodes = children.flatMap(classNames).map((widget) => ({ widget }));
    function* steps(): Steps {
      if (!installedBinding() && children.some(hasBindings)) yield loadBinder();
      const host = new WidgetHost(engine, !isServerPage(markup));
      const context = new BuildContext(host, undefined, parent, undefined, host.roots);
      const roots = host.roots.made;
      try {
        yield* build(children, context.with({ _: args }));
      } catch (error) {
        for (const root of roots) installedBinding()?.release(root);
        throw error;
      }
      attach(roots);
      made = roots.length > 1 ? roots : roots[0];
      done?.(made);
    }
    const waiting = engine.whenClassesLoaded(nodes, () => runSteps(steps()));
    engine.attempt(() => waiting);
    return made;
  }

  function elementOf(target: Target): Element {
    const element =
      typeof target === 'string'
        ? (document.getElementById(target) ?? engine.jq(target)[0])
        : engine.jq(target)[0];
    if (element) return element;
    throw new ZfuseError('no-target', `createAt: ${quote(target)} matches no element.`);
  }

  return {
    create(parent, markup, args, done) {
      const text = markup instanceof Document ? new XMLSerializer().serializeToString(markup) : markup;
      if (typeof text !== 'string') throw wrongType('zk.zuml.Parser.create', 'markup', markup);
      return make(text, parent, args, done, (roots) => roots.forEach((root) => parent?.appendChild(root)));
    },

    createAt(node, options, args, done) {
      const element = elementOf(node);
      const replaced = options?.replaceHTML ?? true;
      return make(markupIn(element), null, args, done, (roots) => {
        if (!replaced) return;
        const page = new engine.Page();
        page.setChildren(roots);
        page.replaceHTML(replaced === true ? element : elementOf(replaced));
      });
    },
  };
}

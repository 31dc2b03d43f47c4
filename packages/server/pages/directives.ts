import { wrongType } from '../../protocol/index.js';
import {
  checkedUrl,
  escapeCss,
  evaluateAll,
  passes,
  placed,
  toText,
  type Directive,
  type Steps,
} from '../../zuml/index.js';
import { ClientCode } from '../client-code/client-code.js';
import type { HeadItem } from '../client-code/head.js';
import { awaited } from '../engine/awaited.js';
import type { Component } from '../engine/component.js';
import { isResolver } from '../engine/execution.js';
import type { Page } from '../engine/page.js';
import { instantiate } from './classes.js';
import { nameScopeOf, type PageContext } from './composition.js';
import { resolvePath } from './page-files.js';
import { clientCode } from './settings.js';

/** What `<?init class="…"?>` names. Each hook may be asynchronous. */
export interface Initiator {
  /** Before any component is made. `args` holds the directive's other attributes. */
  doInit?(page: Page, args: Record<string, unknown>): unknown;
  doAfterCompose?(page: Page, roots: Component[]): unknown;
  /** Return `true` where the error is dealt with. */
  doCatch?(error: unknown): unknown;
  doFinally?(): unknown;
}

function describePage({ values }: Directive, context: PageContext): void {
  const { page } = context.run;
  for (const [name, text] of values) {
    if (name === 'title') page.showTitle(text.evaluateText(context));
    else if (name === 'id') page.setId(text.evaluateText(context));
    else if (name === 'style') page.setStyle(toText(text.evaluate(context, escapeCss)));
    else if (name === 'viewport') page.setViewport(text.evaluateText(context));
    else if (name === 'lang') page.language = text.evaluateText(context);
  }
}

/** An address as seen from the file that names it, which may be included from another folder. */
function addressOf(url: string, context: PageContext): string {
  if (/^([a-z][\w+.-]*:|[/#?]|$)/i.test(url)) return url;
  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
  const base = context.run.file.path.split('/').map(encodeURIComponent).join('/');
  return resolvePath(base, path) + (path.endsWith('/') ? '/' : '') + rest;
}

function headItem(tag: HeadItem['tag'], { values }: Directive, context: PageContext): HeadItem {
  const attributes: Record<string, string> = {};
  let content: HeadItem['content'];
  for (const [key, text] of values) {
    if (key === 'content' && tag === 'script')
      content = text.constant ?? new ClientCode('script', clientCode(text, context));
    else if (key === 'content' && tag === 'style') content = toText(text.evaluate(context, escapeCss));
    else if (key === 'src' || key === 'href')
      attributes[key] = addressOf(checkedUrl(text.evaluateText(context)), context);
    else attributes[key] = text.evaluateText(context);
  }
  return { tag, attributes, content };
}

function* plugIn({ name, values }: Directive, context: PageContext, initiators: Initiator[]): Steps {
  const [script, named] = [values.get('zscript'), values.get('class') ?? values.get('use')];
  if (script)
    yield* context.run.files.runFile(context.run.resolve(script.evaluateText(context)), nameScopeOf(context));
  if (!named) return;
  const args = evaluateAll(
    [...values].filter(([key]) => !/^(class|use|zscript)$/.test(key)),
    context,
  );
  const found = yield* instantiate(named, context, args);
  if (!found) return;
  if (name === 'variable-resolver') {
    if (!isResolver(found))
      throw wrongType('A variable resolver', 'a function, or an object with resolveVariable(name)', found);
    context.run.page.addVariableResolver(found);
    return;
  }
  const initiator: Initiator =
    typeof found === 'function' ? { doInit: (...given) => found(...given) } : found;
  initiators.push(initiator);
  yield* awaited(initiator.doInit?.(context.run.page, args));
}

const HEAD_TAGS = ['script', 'style', 'link', 'meta'] as const;

/** Resolvers and initiators come first, so that the others can use what they provide. */
const STAGES = [/^variable-resolver$/, /^init$/, /^(page|script|style|link|meta)$/];

/** `<?page?>` counts only where the file is the page's own, and not a part of it. */
export function* followDirectives(context: PageContext, ownsPage: boolean, initiators: Initiator[]): Steps {
  for (const stage of STAGES) {
    for (const directive of context.run.file.directives) {
      try {
        if (!stage.test(directive.name) || !passes(directive.guard, context)) continue;
        const tag = HEAD_TAGS.find((one) => one === directive.name);
        if (stage !== STAGES[2]) yield* plugIn(directive, context, initiators);
        else if (tag) context.run.page.addHeadItem(headItem(tag, directive, context));
        else if (ownsPage) describePage(directive, context);
      } catch (error) {
        throw placed(error, directive);
      }
    }
  }
}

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
import type { Component } from '../components/component.js';
import { awaited } from '../engine/awaited.js';
import type { HeadItem } from '../scopes/head.js';
import type { VariableResolver } from '../scopes/namespace.js';
import type { Page } from '../scopes/page.js';
import { instantiate } from './classes.js';
import { resolvePath } from './page-files.js';
import { clientCode } from './settings.js';
import type { Site } from './site.js';

/** What `<?init class="…"?>` names. Each hook may be asynchronous. */
export interface Initiator {
  /** Before any component is made. `args` holds the directive's other attributes. */
  doInit?(page: Page, args: Record<string, unknown>): unknown;
  doAfterCompose?(page: Page, roots: Component[]): unknown;
  /** Return `true` where the error is dealt with. */
  doCatch?(error: unknown): unknown;
  doFinally?(): unknown;
}

function describePage({ values }: Directive, site: Site): void {
  const { page } = site;
  for (const [name, text] of values) {
    if (name === 'title') page.setTitle(text.evaluateText(site));
    else if (name === 'id') page.setId(text.evaluateText(site));
    else if (name === 'style') page.setStyle(toText(text.evaluate(site, escapeCss)));
    else if (name === 'viewport') page.setViewport(text.evaluateText(site));
    else if (name === 'lang') page.language = text.evaluateText(site);
  }
}

/** An address as seen from the file that names it, which may be included from another folder. */
function addressOf(url: string, site: Site): string {
  if (/^([a-z][\w+.-]*:|[/#?]|$)/i.test(url)) return url;
  const [, path, rest] = /^([^?#]*)(.*)$/s.exec(url)!;
  const base = site.path.split('/').map(encodeURIComponent).join('/');
  return resolvePath(base, path!) + (path!.endsWith('/') ? '/' : '') + rest;
}

function headItem({ name, values }: Directive, site: Site): HeadItem {
  const tag = name as HeadItem['tag'];
  const attributes: Record<string, string> = {};
  let content: HeadItem['content'];
  for (const [key, text] of values) {
    if (key === 'content' && tag === 'script')
      content = text.constant ?? new ClientCode('script', clientCode(text, site));
    else if (key === 'content' && tag === 'style') content = toText(text.evaluate(site, escapeCss));
    else if (key === 'src' || key === 'href')
      attributes[key] = addressOf(checkedUrl(text.evaluateText(site)), site);
    else attributes[key] = text.evaluateText(site);
  }
  return { tag, attributes, content };
}

function* plugIn({ name, values }: Directive, site: Site, initiators: Initiator[]): Steps {
  const [script, named] = [values.get('zscript'), values.get('class') ?? values.get('use')];
  if (script) yield* site.markup.runFile(resolvePath(site.path, script.evaluateText(site)), site);
  if (!named) return;
  const args = evaluateAll(
    [...values].filter(([key]) => !/^(class|use|zscript)$/.test(key)),
    site,
  );
  const found = yield* instantiate(named, site, args);
  if (!found) return;
  if (name === 'variable-resolver') {
    if (typeof found !== 'function' && !('resolveVariable' in found))
      throw wrongType('A variable resolver', 'a function, or an object with resolveVariable(name)', found);
    site.page.addVariableResolver(found as VariableResolver);
    return;
  }
  const initiator = (typeof found === 'function' ? { doInit: found } : found) as Initiator;
  initiators.push(initiator);
  yield* awaited(initiator.doInit?.(site.page, args));
}

/** Resolvers and initiators come first, so that the others can use what they provide. */
const STAGES = [/^variable-resolver$/, /^init$/, /^(page|script|style|link|meta)$/];

/** `<?page?>` counts only where the file is the page's own, and not a part of it. */
export function* followDirectives(site: Site, ownsPage: boolean, initiators: Initiator[]): Steps {
  for (const stage of STAGES) {
    for (const directive of site.composition.file.directives) {
      try {
        if (!stage.test(directive.name) || !passes(directive.guard, site)) continue;
        if (stage !== STAGES[2]) yield* plugIn(directive, site, initiators);
        else if (directive.name !== 'page') site.page.addHeadItem(headItem(directive, site));
        else if (ownsPage) describePage(directive, site);
      } catch (error) {
        throw placed(error, directive);
      }
    }
  }
}

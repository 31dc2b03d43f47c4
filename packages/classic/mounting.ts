/** `zkmx`: what the scripts of a page call to put its widgets in. */
import { Page } from '../core/mount/page.js';
import { beginMounting } from '../core/mount/progress.js';
import { attempt, Desktop, report, runCode, type Widget } from '../core/toolkit.js';
import { ZfuseError } from '../protocol/index.js';
import { toCommand } from './commands.js';
import { openDesktop } from './desktop.js';
import { includePage } from './markup.js';
import { widgetOf } from './references.js';
import { showing } from './showing.js';
import { withWidgets } from './tree.js';
import { evaluate, type Tree, type WireCommand } from './wire.js';

/** The properties of a page: desktop id, context, update and resource URIs, request path, and owner. */
type PageProperties = Partial<Record<'dt' | 'cu' | 'uu' | 'rsu' | 'ru' | 'ow', string>>;

/** Mounts keep their order, and wait for the scripts that follow them in the page. */
let line: Promise<unknown> | undefined;

function parsed(): Promise<unknown> {
  if (document.readyState !== 'loading') return Promise.resolve();
  return new Promise((resolve) => document.addEventListener('DOMContentLoaded', resolve, { once: true }));
}

function inTurn(step: () => unknown): void {
  const endMounting = beginMounting();
  line = (line ?? parsed()).then(step).catch(report).finally(endMounting);
}

function currentDesktop(): Desktop {
  const desktop = Object.values(Desktop.all).findLast(({ url }) => url);
  if (desktop) return desktop;
  throw new ZfuseError('no-desktop', 'zkmx: the page has named no desktop. Is it the page of a ZK 9 server?');
}

/** Draws `widget` in the place of the element that has its uuid, or else at the end of the body. */
function show(widget: Widget, parent: Widget, desktop: Desktop): void {
  const placeholder = document.getElementById(widget.uuid);
  parent.appendChild(widget, true);
  widget.replaceHTML(placeholder ?? document.body.appendChild(document.createElement('div')), desktop);
}

/** Lets roots fill the window, as ZK's theme does. An app made for that theme has colours for a light page. */
function takeOverBody(): void {
  document.body.classList.add('z-body');
  document.documentElement.dataset.zTheme ??= 'light';
}

/** In a page of native HTML, each widget comes by itself. They share a page, and so an ID space. */
function place(widget: Widget, desktop: Desktop, owner: Widget | null): void {
  if (owner) return includePage(owner, widget);
  if (widget instanceof Page) {
    if (document.getElementById(widget.uuid)?.matches('body > :first-child')) takeOverBody();
    return show(widget, desktop, desktop);
  }
  if (!desktop.firstChild) show(new Page(), desktop, desktop);
  show(widget, desktop.firstChild!, desktop);
}

/** `zkac`: runs commands, given as names and the source text of their arguments. */
export function runPageCommands(list: (string | null)[], desktop?: Desktop): void {
  inTurn(() => {
    const commands: WireCommand[] = [];
    for (let index = 0; index < list.length; index += 2)
      commands.push([list[index]!, evaluate(list[index + 1] || '[]') as unknown[]]);
    (desktop ?? currentDesktop()).channel.receive([{ commands: commands.map(toCommand) }]);
  });
}

export function mountTree(
  tree: Tree | null,
  _extra?: unknown,
  commands?: string[] | null,
  script?: string,
): void {
  if (script) attempt(() => runCode(script, 'script'));
  const { dt, cu, uu, rsu, ru, ow } = (tree?.[0] === 0 ? (tree[2] ?? {}) : {}) as PageProperties;
  const named = dt ? openDesktop(dt, cu, uu, rsu, ru) : undefined;
  const mount = () =>
    withWidgets([tree!], ([widget]) =>
      showing(() => place(widget!, named ?? currentDesktop(), widgetOf(ow))),
    );
  if (tree && widgetOf(ow)) attempt(mount);
  else if (tree) inTurn(mount);
  if (commands?.length) runPageCommands(commands, named);
}

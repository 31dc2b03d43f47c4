/** The HTML that a server sends around and inside widgets. */
import { parseInert } from '../core/dom/parse.js';
import { childrenOf, loadScript, Native, runCode, type Skipper, type Widget } from '../core/toolkit.js';
import { onceShown } from './showing.js';

const SPLIT = 'z-included-page';

function serialized(nodes: Node): string {
  const holder = document.createElement('template');
  holder.content.append(nodes);
  return holder.innerHTML;
}

/** `zk(uuid).detachChildren()`: takes content that the server wrote into the page, where its scripts have run. */
export function takeContent(holder: Element | undefined): string {
  for (const script of holder ? scriptsIn(holder) : []) script.remove();
  holder?.remove();
  return holder?.innerHTML ?? '';
}

function scriptsIn(root: ParentNode): HTMLScriptElement[] {
  return [...root.querySelectorAll('script')].filter(({ type }) => /^$|(java|ecma)script/i.test(type));
}

/** The browser runs no script of markup that code inserts, and ZK pages count on it. */
export function runScriptsOf(widget: Widget, markup: unknown): void {
  if (typeof markup !== 'string' || !/<script/i.test(markup)) return;
  onceShown(widget, async () => {
    for (const script of scriptsIn(parseInert(markup))) {
      const source = script.getAttribute('src');
      if (source) await loadScript(source);
      else runCode(script.text, 'script');
    }
  });
}

/** Draws `prolog`, the blanks between a widget and its sibling. They stay when the widget alone is redrawn. */
export function drawProlog(widget: Widget, prolog: string): void {
  const own = Object.hasOwn(widget, 'redraw') ? widget.redraw : undefined;
  let isDrawn = false;
  widget.redraw = function (this: Widget, out: string[], skipper?: Skipper | null) {
    if (!isDrawn || !this.parent?.desktop) out.push(prolog);
    isDrawn = true;
    (own ?? (Object.getPrototypeOf(this) as Widget).redraw).call(this, out, skipper);
  };
}

/** Puts an included page where the markup of its owner has the placeholder, or else last. */
export function includePage(owner: Widget, page: Widget): void {
  for (const holder of childrenOf(owner).filter((child) => child instanceof Native)) {
    const content = parseInert(holder.getProlog());
    const placeholder = content.getElementById(page.uuid);
    if (!placeholder) continue;
    placeholder.replaceWith(document.createComment(SPLIT));
    const [before, after] = serialized(content).split(`<!--${SPLIT}-->`);
    holder.replaceWidget(new Native({ prolog: before, epilog: after, children: [page] }));
    return;
  }
  owner.appendChild(page);
}

import { STYLE_ATTRIBUTE } from './markup.js';
import { trusted } from './trusted.js';

const TABLE_PART = /<(?:t[rdh]|tbody|tfoot|caption|col)/i;

let template: HTMLTemplateElement | undefined;

const sharedTemplate = () => (template ??= document.createElement('template'));

/** `parent` matters where it is an SVG element. */
function parseFor(owner: Document, markup: string, parent?: Node | null): DocumentFragment {
  const inSvg = parent instanceof SVGElement && parent.localName !== 'foreignObject';
  // Only a template keeps the parts of a table, but Chromium parses into a div several times as fast.
  const context = TABLE_PART.test(markup) ? sharedTemplate() : owner.createElement('div');
  context.innerHTML = trusted('createHTML', inSvg ? `<svg>${markup}</svg>` : markup);
  const parsed = context === template ? template.content : context;
  const holder = (inSvg && parsed.firstChild) || parsed;
  const fragment = owner.createDocumentFragment();
  while (holder.firstChild) fragment.append(holder.firstChild);
  return fragment;
}

/** Parses markup into nodes that load nothing, as written. */
export function parseInert(markup: string): DocumentFragment {
  return parseFor(sharedTemplate().content.ownerDocument, markup);
}

/** Applies the inline styles in and below `root` through the CSSOM, which every policy allows. */
export function applyStyles(root: Element | DocumentFragment): void {
  for (const element of [root, ...root.querySelectorAll(`[${STYLE_ATTRIBUTE}]`)] as HTMLElement[]) {
    const css = element.getAttribute?.(STYLE_ATTRIBUTE);
    if (css == null) continue;
    element.style.cssText = css;
    element.removeAttribute(STYLE_ATTRIBUTE);
  }
}

/** Parses markup into nodes that are ready to insert into `parent`. */
export function parse(markup: string, parent?: Node | null): DocumentFragment {
  const fragment = parseFor(document, markup, parent);
  if (markup.includes(STYLE_ATTRIBUTE)) applyStyles(fragment);
  return fragment;
}

/** The element of markup that has exactly one. */
export function parseElement<Root extends HTMLElement = HTMLElement>(markup: { text: string }): Root {
  return parse(markup.text).firstElementChild as Root;
}

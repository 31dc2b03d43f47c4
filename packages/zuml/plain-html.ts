/** What the reader must know of HTML. */
import { escapeHtml } from '../protocol/index.js';
import type { XmlElement, XmlText } from './xml.js';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const BLOCK =
  /(^|:)(article|aside|blockquote|body|caption|col|colgroup|d[dlt]|div|fieldset|figure|footer|form|h[1-6r]|head|header|li|link|main|meta|nav|[ou]l|option|p|pre|script|section|style|table|tbody|t[dhr]|tfoot|thead|title)$/;

export const isBlank = (text: string): boolean => !/[^ \t\n]/.test(text);

/** Whether the white space at `index` of an element's children can show, as it does between two words. */
export function isSignificant({ name, children }: XmlElement, index: number): boolean {
  if (/(^|:)(pre|textarea)$/.test(name)) return true;
  return [children[index - 1], children[index + 1]].every(
    (next) => next && 'name' in next && !BLOCK.test(next.name),
  );
}

/** Writes elements back as HTML. Text passes as it is, because in `<html>` text is markup too. */
export function toHtml(nodes: readonly (XmlElement | XmlText)[]): string {
  let html = '';
  for (const node of nodes) {
    if ('text' in node) {
      html += node.text;
      continue;
    }
    // Quotes inside an expression must stay as they are.
    const escape = (text: string) =>
      text.replace(/[$#]\{[^}]*\}|[&<>"]/g, (part) => (part[1] ? part : escapeHtml(part)));
    const attributes = node.attributes.map(({ name, value }) => ` ${name}="${escape(value.text)}"`).join('');
    const children = node.children.map((child) => ('text' in child ? escape(child.text) : toHtml([child])));
    html += `<${node.name}${attributes}>${VOID.test(node.name) ? '' : `${children.join('')}</${node.name}>`}`;
  }
  return html;
}

/** Between HTML and the editor's document. The schema is an allowlist: what it does not name is dropped. */
import { DOMParser, DOMSerializer, Schema, type Node, type Slice } from 'prosemirror-model';
import { marks, nodes } from 'prosemirror-schema-basic';
import { bulletList, listItem, orderedList } from 'prosemirror-schema-list';
import { parseInert } from '../../core/dom/parse.js';
import { isSafeLink } from '../../values/rich-text.js';

const { image: _image, ...textNodes } = nodes;
const list = { content: 'list_item+', group: 'block' };

export const schema = new Schema({
  nodes: {
    ...textNodes,
    bullet_list: { ...bulletList, ...list },
    ordered_list: { ...orderedList, ...list },
    list_item: { ...listItem, content: 'paragraph block*' },
  },
  marks: {
    link: {
      attrs: { href: {} },
      inclusive: false,
      parseDOM: [
        {
          tag: 'a[href]',
          getAttrs: (node) =>
            isSafeLink(node.getAttribute('href') ?? '') && { href: node.getAttribute('href') },
        },
      ],
      toDOM: ({ attrs }) => ['a', { href: attrs.href }, 0],
    },
    // Some word processors wrap all that is copied in a `<b>` that is not bold.
    strong: { ...marks.strong, parseDOM: [{ tag: 'strong' }, { tag: 'b:not([data-style*="normal"])' }] },
    em: marks.em,
    underline: { parseDOM: [{ tag: 'u' }], toDOM: () => ['u', 0] },
    strike: { parseDOM: [{ tag: 's' }, { tag: 'del' }], toDOM: () => ['s', 0] },
    code: marks.code,
  },
});

const parser = DOMParser.fromSchema(schema);

/** Nothing in the result runs or loads. A strict policy reports even styles and handlers that are never used, so those are renamed. */
const inert = (markup: string) =>
  parseInert(
    markup
      .replace(/<(\/?)style\b/gi, '<$1noscript')
      .replace(/<[a-z][^<>]*>/gi, (tag) => tag.replace(/\s(style|on[a-z]+)\s*=/gi, ' data-$1=')),
  );

export const documentOf = (markup: string): Node => parser.parse(inert(markup));
export const sliceOf = (markup: string): Slice => parser.parseSlice(inert(markup));

/** A document without text is `''`, so that `no empty` refuses it. */
export function markupOf(content: Node): string {
  const holder = document.createElement('div');
  holder.append(DOMSerializer.fromSchema(schema).serializeFragment(content.content));
  return content.textContent.trim() ? holder.innerHTML : '';
}

/** The manual's Markdown files as HTML, cut into sections for the search. */
import { readdirSync, readFileSync } from 'node:fs';
import { Marked } from 'marked';
import { escaped } from '../gallery/frame.server.js';

export const FOLDER = new URL('../../docs/', import.meta.url);

export const files = readdirSync(FOLDER, { recursive: true })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => name.endsWith('.md'))
  .sort();

/** Markup that needs other files, a server of the reader's, or a browser's parser cannot run by itself. */
const NEEDS_MORE = /\.server\.|\.zul|<\?|\bsrc=|\bapply=|#\{|database|saveTo|xsi:/;
const NAMESPACES = 'xmlns:w="client" xmlns:ca="client/attribute" xmlns:n="native"';

/** As GitHub makes it. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\- _]/gu, '')
    .replaceAll(' ', '-');

/** `docs/a/b.md` is at `a/b`, and a folder has a list of its pages. */
export const addressOf = (file) => file.replace(/(^|\/)README\.md$|\.md$/, '$1');

function render(file) {
  const [sections, examples] = [[], []];
  const markdown = new Marked({
    walkTokens(token) {
      if (token.type === 'heading')
        sections.push({ id: `${addressOf(file)}#${anchorOf(token.text)}`, heading: token.text, text: '' });
      else if (!token.tokens && token.text && sections.length) sections.at(-1).text += `${token.text} `;
      if (token.type === 'link' && !/^\w+:/.test(token.href))
        token.href = token.href.replace(/README\.md|\.md(?=#|$)/, '') || './';
    },
    renderer: {
      heading({ depth, text, tokens }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        // The repository's other files are not served.
        return /\.\.\/(packages|deploy|demo|e2e)\//.test(href) ? this.parser.parseInline(tokens) : false;
      },
      code({ lang = '', text }) {
        const path = /file=(.+)/.exec(lang)?.[1];
        const source = `${path ? `<p class="file">${escaped(path)}</p>` : ''}<pre tabindex="0"><code>${escaped(text)}</code></pre>`;
        if (lang !== 'xml' || NEEDS_MORE.test(text)) return source;
        const address = `/manual/example/${addressOf(file)}/${examples.push(`<zk ${NAMESPACES}>${text}</zk>`) - 1}`;
        return `${source}<details><summary>Run this example</summary><iframe title="Example" loading="lazy" src="${address}"></iframe></details>`;
      },
    },
  });
  const html = markdown
    .parse(readFileSync(new URL(file, FOLDER), 'utf8'))
    .replaceAll('<table>', '<table tabindex="0">');
  return { title: sections[0]?.heading ?? file, html, sections, examples };
}

const rendered = new Map();

export function pageOf(file) {
  if (!rendered.has(file)) rendered.set(file, render(file));
  return rendered.get(file);
}

import { readdirSync, readFileSync } from 'node:fs';

const FENCE = /^( *)```(\w*) *(.*)\n([^]*?)^\1```$/gm;

/** The fenced blocks of a Markdown text. `js excerpt` marks code that needs an app around it. */
export function blocksOf(text, file) {
  const blocks = [...text.matchAll(FENCE)].map(({ 2: language, 3: mark, 4: code, index }) => ({
    place: `${file}:${text.slice(0, index).split('\n').length}`,
    language: language || 'text',
    isExcerpt: mark === 'excerpt',
    /** `xml file=app/a.zul` marks a file that the reader is to save. */
    path: /^file=(.+)/.exec(mark)?.[1],
    code,
    /** A first line such as `// guard.server.js` makes it a file, beside the pages of its document. */
    fileName: /^\/\/ ([\w.-]+\.js)\n/.exec(code)?.[1],
  }));
  return blocks.map((block, index) => ({ ...block, previous: blocks[index - 1], siblings: blocks }));
}

export function manualBlocks() {
  const pages = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
  const files = ['README.md', ...pages.sort().map((name) => `docs/${name}`)];
  return files.flatMap((file) => blocksOf(readFileSync(file, 'utf8'), file));
}

// Turns the commented API report into the pages of docs/api.
import { COMMENT } from './api-surface.mjs';

const NOTE = '<!-- Generated from the types by `npm run api`. -->';

const PAGES = {
  server: {
    entries: /^zfuse\/server/,
    title: 'Server API',
    lead: 'Scripts and handlers in a page see these names without an import. A component has a getter, a setter and a field for each of its [properties](../reference.md).',
  },
  widgets: {
    entries: /^zfuse\/widgets/,
    title: 'Widget methods',
    lead: 'A subclass or [`zk.override`](../writing-widgets.md#override-a-widget) can replace each of these methods, and the getter and setter of each [property](../reference.md). A name that ends in `_` is a hook, which the widget calls and you do not. Each class lists what it adds to its base.',
  },
  client: {
    entries: /^/,
    title: 'Browser API',
    lead: 'With a script tag, these are members of the global `zk`, or globals themselves.',
  },
};

const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);
/** Outside code, `<` would start a tag. */
const prose = (text) => text.replace(/`[^`]*`|</g, (part) => (part === '<' ? '&lt;' : part));

/** The name that a line declares, and whether users can import it. */
function declarationOf(line) {
  const [, exported, alias, name] =
    /^(export )?(?:as (\w+) )?(?:abstract )?(?:class|const|function|interface|type) ([\w$]+)/.exec(line) ??
    [];
  return name && { name: alias ?? name, isExported: !!exported };
}

function markdownOf(line, pageOfClass) {
  const [text, comment = ''] = line.split(COMMENT);
  if (text.startsWith('# ')) return `\n## ${code(text.slice(2))}\n`;
  if (/^ {2}properties |^export \{/.test(text)) return undefined;
  const declared = declarationOf(text);
  if (!declared) return `- ${code(text.trim())}${comment && `<br>${prose(comment)}`}`;
  const base = /^[^<]*?(?:<.*>)? extends (\w+)/.exec(text)?.[1];
  const link =
    /\bclass /.test(text) &&
    pageOfClass(base) &&
    `It has all of [${base}](${pageOfClass(base)}.md#${base.toLowerCase()}).`;
  const sentences = [prose(comment), !declared.isExported && 'It is not exported.', link].filter(Boolean);
  return `\n### ${declared.name}\n\n${[code(text.replace(/^export (as \w+ )?/, '')), sentences.join(' ')].filter(Boolean).join('\n\n')}\n`;
}

/** By file name, the pages for `sections`, which are lists of lines that each start with `# entry`. */
export function apiPages(sections) {
  const pageOf = ([head]) => Object.keys(PAGES).find((name) => PAGES[name].entries.test(head.slice(2)));
  const declares = (page, name) =>
    sections.some(
      (lines) => pageOf(lines) === page && lines.some((line) => declarationOf(line)?.name === name),
    );
  return Object.entries(PAGES).map(([page, { title, lead }]) => {
    const pageOfClass = (name) => name && [page, 'client'].find((each) => declares(each, name));
    const own = sections.filter((lines) => pageOf(lines) === page && lines.some(declarationOf));
    const body = own.flat().flatMap((line) => markdownOf(line, pageOfClass) ?? []);
    return [
      `${page}.md`,
      `${[`# ${title}`, '', NOTE, '', lead, ...body]
        .join('\n')
        .replace(/\n{3,}/g, '\n\n')
        .trim()}\n`,
    ];
  });
}

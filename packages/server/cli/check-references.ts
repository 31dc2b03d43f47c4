import { existsSync } from 'node:fs';
import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import { quote } from '../../protocol/index.js';
import { MarkupError, type TemplateNode, type Text } from '../../zuml/index.js';
import type { PageDefinition } from '../pages/page-definition.js';

type Reference = Text | undefined;

function referencesIn(node: TemplateNode): Reference[] {
  if (node.kind === 'choice') return node.branches.flatMap(({ body }) => referencesIn(body));
  const inner = 'children' in node ? node.children.flatMap(referencesIn) : [];
  if (node.kind !== 'element') return 'src' in node ? [node.src, ...inner] : inner;
  const src = node.tag === 'include' ? node.settings.find(({ name }) => name === 'src')?.value : undefined;
  return [src, node.use, node.fulfill?.uri, ...(node.composers ?? []), ...inner];
}

/** The application's root is not known, so a path that starts with `/` may be below any folder around the file. */
export function findFile(file: string, path: string): string | undefined {
  const folder = dirname(resolve(file));
  if (!path.startsWith('/')) return [join(folder, path)].find(existsSync);
  const { root } = parse(folder);
  const steps = relative(root, folder).split(sep);
  return steps.map((_, index) => join(root, ...steps.slice(0, index + 1), path)).findLast(existsSync);
}

/** The files that a page names, and that are not there. */
export function missingFiles(page: PageDefinition, file: string): MarkupError[] {
  const named = page.directives.flatMap(({ values }) =>
    ['macroURI', 'macro-uri', 'templateURI', 'class', 'use', 'zscript'].map((name) => values.get(name)),
  );
  return [...named, ...page.children.flatMap(referencesIn)].flatMap((text) => {
    const path = text?.constant?.replace(/[?#].*/, '').trim() ?? '';
    if (!text || !/\.(zul|zs|html?|[cm]?[jt]s)$/.test(path) || findFile(file, path)) return [];
    return new MarkupError('no-file', text, `There is no file ${quote(path)}.`);
  });
}

/** Finds the mistakes in saved files that would stop a page, before a page is built from them. */
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, sep } from 'node:path';
import { parse } from 'acorn';
import { messageOf } from '../../protocol/index.js';
import type { WebApp } from '../engine/web-app.js';
import { pageLoaderOf } from '../pages/page-loader.js';
import { filesIn, SERVER_MODULES } from './fingerprint.js';

/** The first error that `check` throws for a matching file which was saved after `since`. */
function firstProblem(
  root: string,
  names: RegExp,
  since: number,
  check: (file: string, name: string) => void,
): string {
  try {
    for (const file of filesIn(root))
      if (names.test(file) && statSync(file).mtimeMs > since)
        check(file, relative(root, file).split(sep).join('/'));
    return '';
  } catch (error) {
    return messageOf(error);
  }
}

function checkSyntax(file: string, name: string): void {
  const text = readFileSync(file, 'utf8');
  try {
    if (file.endsWith('ts'))
      createRequire(import.meta.url)('sucrase').transform(text, { transforms: ['typescript'] });
    else parse(text, { ecmaVersion: 'latest', sourceType: file.endsWith('.cjs') ? 'commonjs' : 'module' });
  } catch (error) {
    const line = Number(Object(error).loc?.line ?? 1);
    const problem = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
    throw new Error(`${name}:${line}: ${problem}\n  ${line} | ${text.split('\n')[line - 1] ?? ''}`, {
      cause: error,
    });
  }
}

/** `''` where there is none. */
export const moduleProblem = (root: string, since: number): string =>
  firstProblem(root, SERVER_MODULES, since, checkSyntax);

export function markupProblem(app: WebApp, root: string, since: number): string {
  return firstProblem(root, /\.zul$/, since, (_, name) =>
    pageLoaderOf(app).define({ path: `/${name}` }, '/'),
  );
}

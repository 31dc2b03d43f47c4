import { readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { getOwn, messageOf, ZfuseError } from '../../protocol/index.js';
import { decode, parseBundle, type Source } from '../../zuml/index.js';
import { loadConfiguration } from '../index.js';
import { DEFAULT_LIMITS, limitsWith, type Limits } from '../limits.js';
import { definePage } from '../pages/page-definition.js';
import { problemsOf } from '../pages/problems.js';
import { Script } from '../pages/scripts/script.js';
import { bindingProblems } from './check-bindings.js';
import { mountProblems } from './check-mount.js';
import { missingFiles } from './check-references.js';
import { filesIn } from './fingerprint.js';

/** By extension. Each returns the problems, or throws the one that stops it from reading on. */
const CHECKS: Readonly<Record<string, (source: Source, limits: Limits) => unknown[]>> = {
  '.zul'(source, limits) {
    const page = definePage(source, `/${source.name}`, limits);
    return [
      ...page.warnings,
      ...problemsOf(page, limits, true),
      ...missingFiles(page, source.name),
      ...bindingProblems(page.children, source.name),
    ];
  },
  '.json': mountProblems,
  '.properties'(source) {
    parseBundle(source);
    return [];
  },
  '.zs'(source) {
    new Script({ source, offset: 0, text: source.text }, 'zscript');
    return [];
  },
};

const checkOf = (file: string) => getOwn(CHECKS, extname(file).toLowerCase());

/** In a folder, other JSON files are data or configuration. Without its zero bytes, UTF-16 reads as ASCII. */
function isOurs(file: string): boolean {
  if (checkOf(file) !== mountProblems) return !!checkOf(file);
  const text = readFileSync(file, 'latin1').replaceAll('\0', '');
  return /"(roots"\s*:\s*\[|widget"\s*:\s*")/.test(text) && !/(^|[\\/])(package|tsconfig)[^\\/]*$/.test(file);
}

function problemsIn(file: string, limits: Limits): unknown[] {
  try {
    const check = checkOf(file);
    if (check) return check(decode(readFileSync(file), file), limits);
    return [`${file}: expected a file that ends in ${Object.keys(CHECKS).join(', ')}.`];
  } catch (error) {
    return [error instanceof ZfuseError ? error : `${file}: ${messageOf(error)}`];
  }
}

const limitsIn = async (folder: string) => limitsWith((await loadConfiguration(folder)).limits);

/** An application may have an event of its own whose name is near a built-in one, and odd spaces are passed over. */
const isWarning = (problem: unknown) =>
  problem instanceof ZfuseError && /^(unknown-event|unknown-name|odd-space)$/.test(problem.code);

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** Prints each problem, and returns the exit code. No page is run, but a folder's configuration is, for its components and limits. */
export async function check(paths: readonly string[]): Promise<number> {
  let [files, errors, warnings] = [0, 0, 0];
  const report = (problem: unknown) => {
    if (isWarning(problem)) warnings++;
    else errors++;
    console.error(messageOf(problem));
  };
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    const limits = (stats?.isDirectory() && (await limitsIn(path).catch(report))) || DEFAULT_LIMITS;
    const found = stats?.isDirectory() ? [...filesIn(path)].filter(isOurs).sort() : stats ? [path] : [];
    if (!found.length)
      report(`${path}: ${stats ? 'this folder holds no page or mount' : 'there is no such file'}.`);
    for (const file of found) problemsIn(file, limits).forEach(report);
    files += found.length;
  }
  const verdict = [errors ? count(errors, 'error') : 'no errors', warnings && count(warnings, 'warning')];
  console.log(`${count(files, 'file')} checked, ${verdict.filter(Boolean).join(', ')}.`);
  return errors ? 1 : 0;
}

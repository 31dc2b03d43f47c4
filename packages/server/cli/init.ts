import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { messageOf, ZfuseError } from '../../protocol/index.js';
import { randomId } from '../random-id.js';
import { filesIn } from './fingerprint.js';

const templatesFolder = () =>
  join(dirname(createRequire(import.meta.url).resolve('zfuse/package.json')), 'templates');

export const templateNames = (): string[] => readdirSync(templatesFolder()).sort();

/** The texts of a template's files, by their paths. `FIRST_PASSWORD` in them becomes `password`. */
function filesOf(template: string, password: string): Record<string, string> {
  const folder = join(templatesFolder(), template);
  const read = (file: string) => readFileSync(file, 'utf8').replace('FIRST_PASSWORD', password);
  return Object.fromEntries(
    [...filesIn(folder)]
      .sort()
      .reverse()
      .map((file) => [relative(folder, file), read(file)]),
  );
}

/** Whether the nearest package.json has Node read `.js` files as CommonJS. */
function isCommonJs(folder: string): boolean {
  const file = join(folder, 'package.json');
  if (existsSync(file)) return !/"type"\s*:\s*"module"/.test(readFileSync(file, 'utf8'));
  return dirname(folder) !== folder && isCommonJs(dirname(folder));
}

/** Writes a first application. It overwrites nothing. */
export async function init(folder: string, template: string): Promise<void> {
  const password = randomId(6, 'hex');
  const own = filesOf(template, password);
  const needsType =
    isCommonJs(resolve(folder)) && !Object.keys(own).some((name) => name.endsWith('package.json'));
  // Among other files it would change how those are read.
  const setsType =
    needsType && !(statSync(folder, { throwIfNoEntry: false })?.isDirectory() && readdirSync(folder).length);
  const all = setsType ? { ...own, 'package.json': '{ "type": "module" }\n' } : own;
  const files = Object.entries(all).map(([name, text]) => [join(folder, name), text] as const);
  const taken = files.find(([file]) => existsSync(file));
  if (taken) throw new ZfuseError('exists', `${taken[0]} exists already. Name another folder.`);
  try {
    for (const [file, text] of files) {
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, text, { flag: 'wx' });
    }
  } catch (cause) {
    throw new ZfuseError('cannot-write', `Cannot write to ${folder}: ${messageOf(cause)}`, { cause });
  }
  console.log(`Wrote ${new Intl.ListFormat('en-GB').format(files.map(([file]) => file))}.`);
  if (needsType && !setsType) console.log('This project is CommonJS, so name server modules *.server.mjs.');
  console.log(`Edit it with: npx zfuse dev ${folder}\nDeploy it with: npx zfuse serve ${folder}`);
  if (Object.values(own).some((text) => text.includes(password)))
    console.log(
      `Sign in as admin, with the password ${password}.\nTest it with: node --test ${join(folder, 'WEB-INF', 'app.test.js')}`,
    );
}

// `npm run api` writes api.txt and docs/api from the built declarations. With `--check`, it fails where they are out of date.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { API } from 'typescript/sync';
import { apiPages } from './api-pages.mjs';
import { lostNames } from './api-released.mjs';
import { Surface } from './api-surface.mjs';

const REPORT = 'api.txt';
const HEAD = `The public surface of each entry, hooks included. Written by \`npm run api\`.
A declaration without "export" is one that an export names. A class lists what it adds to its base, and each of its
"properties" stands for a getter, a setter and an option of the constructor.`;

/** The entries that have types, as `[name, declaration file]`. */
function entries() {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.entries(exports).flatMap(([path, { types }]) => {
    if (!types) return [];
    const stars = path.includes('*') ? readdirSync(types.split('*')[0]).sort() : [''];
    const all = stars.map((star) => [
      name + path.slice(1).replace('*', star),
      resolve(types.replace('*', star)),
    ]);
    return all.filter(([, file]) => stars.length === 1 || existsSync(file));
  });
}

/** The texts of the report and of the manual's API pages, by path. */
function outputs() {
  const api = new API({ cwd: process.cwd() });
  try {
    const files = new Map(entries());
    const program = api.createProgram([...files.values()], api.parseConfigFile('tsconfig.json').options);
    const sections = (withComments) => {
      const surface = new Surface(program.getProject().checker, withComments);
      const claimed = [...files].map(([name, file]) => [name, surface.claim(program.getSourceFile(file))]);
      return claimed.map(([name, exports]) => [`# ${name}`, ...surface.report(exports)].join('\n'));
    };
    const pages = apiPages(sections(true).map((text) => text.split('\n')));
    return new Map([
      [REPORT, `${[HEAD, ...sections(false)].join('\n\n')}\n`],
      ...pages.map(([name, text]) => [`docs/api/${name}`, text]),
    ]);
  } finally {
    api.close();
  }
}

const texts = outputs();
for (const [file, text] of texts) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (text !== readFileSync(file, 'utf8')) {
    spawnSync('diff', ['-u', file, '-'], { input: text, stdio: ['pipe', 'inherit', 'inherit'] });
    console.error(`The API differs from ${file}. If that is meant, run "npm run api" and commit the file.`);
    process.exitCode = 1;
  }
}

const lost = lostNames(texts.get(REPORT));
if (lost.length) {
  console.error(`A release has offered these names, and they are gone:\n${lost.join('\n')}`);
  process.exitCode = 1;
}

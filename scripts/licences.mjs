// Writes the licences of the libraries whose code is in the files for a script tag.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** `moduleIds` are the paths of all bundled modules. */
export function writeLicences(moduleIds) {
  const folders = moduleIds.flatMap(
    (id) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0].replace('\0', '') ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
    return `${name} ${version}\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}\n`;
  });
  writeFileSync('dist/LICENSE-libraries.txt', notices.join('\n---\n\n'));
}

// Runs a checker of ZK's public names, without those that docs/compatibility.md lists as left out.
// Usage: node scripts/check-names.mjs <names.mjs> <names.json>
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const [checker, list] = process.argv.slice(2);
const [, section] = /^## Names that are left out$(.*?)(?=^## |(?![^]))/ms.exec(
  readFileSync('docs/compatibility.md', 'utf8'),
);
const firstCells = section.match(/^\|[^|]*/gm).join();
const leftOut = [...firstCells.matchAll(/`([^`]+)`/g)].map(([, name]) => name);

const isKept = (owner, member) => {
  const path = owner.replace('#', '');
  return !leftOut.includes(path) && !leftOut.includes(`${path}.${member}`);
};
const kept = Object.entries(JSON.parse(readFileSync(list, 'utf8'))).map(([owner, members]) => [
  owner,
  members.filter((member) => isKept(owner, member)),
]);

const folder = mkdtempSync(join(tmpdir(), 'zfuse-names-'));
writeFileSync(join(folder, 'names.json'), JSON.stringify(Object.fromEntries(kept)));
const { status } = spawnSync(process.execPath, [checker, join(folder, 'names.json')], { stdio: 'inherit' });
rmSync(folder, { recursive: true });
process.exitCode = status ?? 1;

// The names that releases have offered. `node scripts/api-released.mjs REPORT` adds those of a release's api.txt.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const FILE = 'scripts/released-api.json';

const DECLARATION =
  /^(export (?:as (\w+) )?)?(?:abstract )?(?:class|interface|type|const|function) ([\w$]+)(?:.*? extends ([\w$ &]+))?/;
const MEMBER = /^ {2}(?:(?:static|readonly|protected|abstract|get|set) )*([\w$]+)/;

/** The declarations of a report, each with its entry, its bases and its own members. */
function declarationsIn(report) {
  const all = [];
  let entry;
  for (const line of report.split('\n')) {
    const [, exported, alias, name, bases = ''] = DECLARATION.exec(line) ?? [];
    if (line.startsWith('# ')) entry = line.slice(2);
    else if (name)
      all.push({
        entry,
        name,
        as: exported && (alias ?? name),
        bases: bases.match(/[\w$]+/g) ?? [],
        members: [],
      });
    else if (line.startsWith('export {'))
      for (const as of line.slice(8).match(/[\w$]+/g)) all.push({ entry, as, bases: [], members: [] });
    else if (line.startsWith('  properties ')) all.at(-1).members.push(...line.match(/[\w$]+(?=:)/g));
    else if (MEMBER.test(line)) all.at(-1)?.members.push(MEMBER.exec(line)[1]);
  }
  return all;
}

/** By "entry name", the members of each export. Those of an exported base count only with `isDeep`. */
function namesIn(report, isDeep) {
  const all = declarationsIn(report);
  const find = (name, entry) =>
    all.find((each) => each.name === name && each.entry === entry) ?? all.find((each) => each.name === name);
  function membersOf(declaration, seen = new Set()) {
    const bases = declaration.bases.map((name) => find(name, declaration.entry));
    const counted = bases.filter((base) => base && !seen.has(base) && (isDeep || !base.as) && seen.add(base));
    return [...declaration.members, ...counted.flatMap((base) => membersOf(base, seen))];
  }
  return new Map(all.filter(({ as }) => as).map((each) => [`${each.entry} ${each.as}`, membersOf(each)]));
}

const released = () => (existsSync(FILE) ? JSON.parse(readFileSync(FILE, 'utf8')) : {});

/** A report lists a property by its name, or by its setter or field where a class writes those itself. */
const formsOf = (name) => [name, name.replace(/^_/, ''), `set${name[0].toUpperCase()}${name.slice(1)}`];

/** The released names that a report lacks. */
export function lostNames(report) {
  const now = namesIn(report, true);
  return Object.entries(released()).flatMap(([name, members]) => {
    if (!now.has(name)) return name;
    const lost = members
      .split(' ')
      .filter((member) => member && !formsOf(member).some((form) => now.get(name).includes(form)));
    return lost.length ? `${name}: ${lost.join(' ')}` : [];
  });
}

if (process.argv[1] === import.meta.filename) {
  const names = released();
  for (const [name, members] of namesIn(readFileSync(process.argv[2], 'utf8'), false))
    names[name] = [...new Set([...(names[name]?.split(' ') ?? []), ...members])].join(' ');
  writeFileSync(FILE, `${JSON.stringify(names, null, 2)}\n`);
}

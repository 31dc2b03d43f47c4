// Writes a typed server class for each widget of the catalog. Each gets a file of its own, so that
// hand-written classes (packages/server/widgets/) and generated ones can extend each other without a cycle.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const FOLDER = 'packages/server/generated';
const HEADER = '// Generated from the catalog by scripts/component-classes.mjs.';

export function writeComponentClasses({ allSpecs, capitalized, rootSpecs, specs }) {
  const all = allSpecs().filter((spec) => spec !== rootSpecs.widget);
  const lastName = (spec) => spec.className.split('.').at(-1);
  const fullName = (spec) => spec.className.split('.').map(capitalized).join('');
  const isShared = (spec) => allSpecs().some((other) => other !== spec && lastName(other) === lastName(spec));
  const nameOf = (spec) => (isShared(spec) ? fullName(spec) : lastName(spec));
  const fileOf = (spec) =>
    nameOf(spec)
      .replace(/(?<=.)[A-Z]/g, '-$&')
      .toLowerCase();
  const isPlain = (spec) => !existsSync(`packages/server/widgets/${fileOf(spec)}.ts`);
  const isAbstract = (spec) =>
    !isPlain(spec) &&
    readFileSync(`packages/server/widgets/${fileOf(spec)}.ts`, 'utf8').includes('abstract class');
  const moduleOf = (spec) =>
    isPlain(spec) ? `./${fileOf(spec)}.generated.js` : `../widgets/${fileOf(spec)}.js`;

  function literalOf(spec) {
    const [group, members] = Object.values(specs).includes(spec)
      ? ['specs', specs]
      : ['rootSpecs', rootSpecs];
    return [group, Object.keys(members).find((key) => members[key] === spec)];
  }

  function classFile(spec) {
    const name = nameOf(spec) + (isPlain(spec) ? '' : 'Base');
    const [group, key] = literalOf(spec);
    const base =
      spec.extends === rootSpecs.widget
        ? `Component as Base } from '../components/component.js'`
        : `${nameOf(spec.extends)} as Base } from '${moduleOf(spec.extends)}'`;
    // An intersection and no merged interface, because a spec may narrow a property that it inherits.
    return `${HEADER}
// @ts-nocheck
/* oxlint-disable */
import { ${group}, type Accessors } from '../../catalog/index.js';
import type { ComponentOptions } from '../components/options.js';
import { applySpec } from '../components/properties.js';
import { ${base};

type Own = Accessors['${spec.className}'];
type Members = Own['methods'] & Own['values'] & Own['fields'];

const WithMembers: Omit<typeof Base, 'prototype'> & (new () => Base & Members) = Base;

export ${isAbstract(spec.extends) ? 'abstract ' : ''}class ${name} extends WithMembers {
  constructor(options?: ComponentOptions<Own['options'], typeof ${group}.${key}>);
  constructor(...values: (string | number | bigint | boolean | Date | null)[]);
  constructor(...args) {
    super(...args);
  }
}
applySpec(${name}.prototype, ${group}.${key});
`;
  }

  const files = new Map(all.map((spec) => [`${fileOf(spec)}.generated.ts`, classFile(spec)]));
  const index = [
    HEADER,
    `import { registerComponent } from '../components/classes.js';`,
    ...all.map((spec) => `import { ${nameOf(spec)} } from '${moduleOf(spec)}';`),
    `export { ${all.map(nameOf).join(', ')} };`,
    ...all.filter((spec) => spec.tag).map((spec) => `registerComponent('${spec.tag}', ${nameOf(spec)});`),
  ];
  files.set('index.generated.ts', `${index.join('\n')}\n`);

  mkdirSync(FOLDER, { recursive: true });
  for (const name of readdirSync(FOLDER)) if (!files.has(name)) rmSync(`${FOLDER}/${name}`);
  for (const [name, text] of files) writeFileSync(`${FOLDER}/${name}`, text);
}

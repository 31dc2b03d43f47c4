// Writes a typed server class for each widget of the catalog. Each gets a file of its own, so that
// hand-written classes (packages/server/widgets/) and generated ones can extend each other without a cycle.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const FOLDER = 'packages/server/widgets/generated';
const HEADER = '// Generated from the catalog by scripts/component-classes.mjs.';

export function writeComponentClasses({ allSpecs, capitalized, resolveSpec, rootSpecs, specs }) {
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
  const moduleOf = (spec) => (isPlain(spec) ? `./${fileOf(spec)}.generated.js` : `../${fileOf(spec)}.js`);

  function literalOf(spec) {
    const [group, members] = Object.values(specs).includes(spec)
      ? ['specs', specs]
      : ['rootSpecs', rootSpecs];
    return [group, Object.keys(members).find((key) => members[key] === spec)];
  }

  /** A class gets its own accessors on its own prototype, so `super` cannot reach them, whatever the types say. */
  function checkSuperCalls(spec) {
    const file = `packages/server/widgets/${fileOf(spec)}.ts`;
    const inherited = resolveSpec(spec.extends).properties;
    for (const name of Object.keys(spec.properties ?? {})) {
      const call = new RegExp(`super\\.((get|set|is)${capitalized(name)}|${name})\\b`).exec(
        readFileSync(file, 'utf8'),
      );
      if (call && !inherited.has(name))
        throw new Error(
          `${file}: ${call[0]} does not exist. Use this.assignProperty('${name}', …) or this._${name}.`,
        );
    }
  }

  function classFile(spec) {
    const name = nameOf(spec);
    const [group, key] = literalOf(spec);
    const base =
      spec.extends === rootSpecs.widget
        ? `Component as Parent } from '../../engine/component.js'`
        : `${nameOf(spec.extends)} as Parent } from '${moduleOf(spec.extends)}'`;
    const typed = isPlain(spec) ? name : `${name}Members`;
    const abstract = isAbstract(spec.extends) ? 'abstract ' : '';
    const constructors = `constructor(options?: ComponentOptions<Own['options'], typeof ${group}.${key}>);
  constructor(...values: (string | number | bigint | boolean | Date | null)[]);`;
    // An intersection and no merged interface, because a spec may narrow a property that it inherits.
    const head = `${HEADER}
import type { ${group}, Accessors } from '../../../catalog/index.js';
import type { ComponentOptions } from '../../engine/component.js';
import { ${base};

type Own = Accessors['${spec.className}'];
type Members = Own['methods'] & Own['values'] & Own['fields'];
type Typed = Omit<typeof Parent, 'prototype'> & (new (...args: unknown[]) => Parent & Members);
`;
    if (isPlain(spec))
      return `${head}
const WithMembers = Parent as unknown as Typed;

export ${abstract}class ${name} extends WithMembers {
  ${constructors}
  constructor(...args: unknown[]) {
    super(...args);
  }
}
`;
    checkSuperCalls(spec);
    return `${head}
declare const WithMembers: Typed;

export declare ${abstract}class ${typed} extends WithMembers {
  ${constructors}
}

/** The parent class itself, typed with the members that the catalog declares for its subclass. */
export const ${name}Base = Parent as unknown as typeof ${typed};
export type ${name}Base = ${typed};
`;
  }

  const depthOf = (spec) => (spec.extends ? depthOf(spec.extends) + 1 : 0);
  const parentsFirst = all.toSorted((a, b) => depthOf(a) - depthOf(b));

  const files = new Map(all.map((spec) => [`${fileOf(spec)}.generated.ts`, classFile(spec)]));
  const index = [
    HEADER,
    `import { rootSpecs, specs } from '../../../catalog/index.js';`,
    `import { registerComponent } from '../../components/classes.js';`,
    `import { applySpec } from '../../engine/component.js';`,
    ...all.map((spec) => `import { ${nameOf(spec)} } from '${moduleOf(spec)}';`),
    `export { ${all.map(nameOf).join(', ')} };`,
    ...parentsFirst.map((spec) => `applySpec(${nameOf(spec)}.prototype, ${literalOf(spec).join('.')});`),
    ...all.filter((spec) => spec.tag).map((spec) => `registerComponent('${spec.tag}', ${nameOf(spec)});`),
  ];
  files.set('index.generated.ts', `${index.join('\n')}\n`);

  mkdirSync(FOLDER, { recursive: true });
  for (const name of readdirSync(FOLDER)) if (!files.has(name)) rmSync(`${FOLDER}/${name}`);
  for (const [name, text] of files) writeFileSync(`${FOLDER}/${name}`, text);
}

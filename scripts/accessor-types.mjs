// Writes the catalog out as TypeScript interfaces. Mapped types would do without this step, but a
// subclass may not override a member of a mapped type with a method.
import { writeFileSync } from 'node:fs';
import { runnerImport } from 'vite';
import { writeComponentClasses } from './component-classes.mjs';
import { writeChunkOffers } from './manifest.mjs';

/** What a setter takes beyond what the property holds. */
const ALSO_ACCEPTED = {
  length: ' | number',
  flex: ' | number | boolean',
  date: ' | string',
  long: ' | bigint',
  decimal: ' | number | bigint',
};

/** Properties whose getter each side's class writes itself, since it gives the widget and not the id that was set. */
const OWN_GETTERS = ['paginal'];

export async function writeAccessorTypes() {
  const { module: catalog } = await runnerImport('./packages/catalog/index.ts');
  const { allSpecs, capitalized, defaultOf, resolveSpec } = catalog;
  writeComponentClasses(catalog);
  writeChunkOffers(catalog);

  function held(property) {
    const type = property.values?.map((value) => `'${value}'`).join(' | ');
    return `${type ?? `ValueTypes['${property.type}']`}${defaultOf(property) === null ? ' | null' : ''}`;
  }
  const accepted = (property) => `${held(property)}${ALSO_ACCEPTED[property.type] ?? ''} | null`;

  const option = ([name, property]) => [`${name}?: ${accepted(property)};`];
  const field = ([name, property]) => [`_${name}: ${held(property)};`];
  const value = ([name, property]) => [
    `get ${name}(): ${held(property)};`,
    `set ${name}(value: ${accepted(property)});`,
  ];
  const methods = ([name, property]) => [
    ...(OWN_GETTERS.includes(name) ? [] : [`get${capitalized(name)}(): ${held(property)};`]),
    ...(property.type === 'boolean' ? [`is${capitalized(name)}(): boolean;`] : []),
    `set${capitalized(name)}(value: ${accepted(property)}, options?: SetOptions): this;`,
  ];

  /** An input's `value` is declared once as any JSON, and is of the type of the property that it changes. */
  function event({ properties }, [name, { data = {}, state = {} }]) {
    const typeOf = (key, type) =>
      type === 'json' && properties.has(state[key])
        ? held(properties.get(state[key]))
        : `ValueTypes['${type}']`;
    const entries = Object.entries(data).map(([key, type]) => `${key}: ${typeOf(key, type)}`);
    return entries.length ? `${name}: { ${entries.join('; ')} };` : `${name}: unknown;`;
  }

  const interfaces = [];
  const entries = allSpecs().map((spec) => {
    const name = spec.className.split('.').map(capitalized).join('');
    const own = Object.entries(spec.properties ?? {});
    const resolved = resolveSpec(spec);
    const parts = {
      options: [...resolved.properties].flatMap(option),
      events: [...resolved.events].map((each) => event(resolved, each)),
      methods: own.flatMap(methods),
      fields: own.flatMap(field),
      values: own.flatMap(value),
    };
    const members = Object.entries(parts).map(([part, lines]) => {
      interfaces.push(`export interface ${name}${capitalized(part)} {\n  ${lines.join('\n  ')}\n}`);
      return `${part}: ${name}${capitalized(part)}`;
    });
    return `'${spec.className}': { ${members.join('; ')} };`;
  });

  const flags = allSpecs().flatMap(({ properties = {} }) =>
    Object.keys(properties).filter((name) => properties[name].type === 'boolean'),
  );

  writeFileSync(
    'packages/catalog/accessors.generated.ts',
    `// Generated from the catalog by scripts/accessor-types.mjs.
import type { ValueTypes } from './spec.js';

export interface SetOptions {
  /** Applies the value even when it has not changed. */
  force?: boolean;
}

/** The name of a boolean property of any widget. */
export type FlagName = ${[...new Set(flags)].map((name) => `'${name}'`).join(' | ')};

${interfaces.join('\n\n')}

/** By class name: the constructor's map, the data of each event, and the class's own accessors, \`_x\` fields and \`.x\` values. */
export interface Accessors {
  ${entries.join('\n  ')}
}
`,
  );
}

if (process.argv[1] === import.meta.filename) await writeAccessorTypes();

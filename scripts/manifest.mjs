// Works out from the catalog which chunk has each widget and feature, and writes the modules that say so in the browser.
// A family of packages/widgets is one chunk. It is optional, and so left out of zk.js, unless classes.ts exports it.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const WIDGETS = 'packages/widgets';
const HEADER = '// Generated from the catalog by scripts/manifest.mjs.';

/** The module that provides each feature. One without a module is the stylesheet of its name. */
const FEATURES = {
  drag: 'core/input/drag-feature',
  icons: undefined,
  popup: 'widgets/menus/index',
  push: 'core/push/push-feature',
  recovery: 'widgets/recovery/recovery-feature',
  upload: 'widgets/upload/index',
};

/** Folders without widgets whose CSS is in zk.css. */
const SHARED_STYLES = ['behaviour', 'icons', 'recovery', 'theme'];

const read = (path) => readFileSync(`${WIDGETS}/${path}`, 'utf8');
const lastPart = (className) => className.split('.').at(-1);
const packageOf = (className) => className.slice(0, className.lastIndexOf('.'));

export const families = () =>
  readdirSync(WIDGETS).filter((name) => existsSync(`${WIDGETS}/${name}/index.ts`));

export const isOptional = (folder) =>
  !SHARED_STYLES.includes(folder) && !read('classes.ts').includes(`'./${folder}/`);

/** The module that exports a spec's class, as a path below packages/. */
function moduleOf({ className, tag }, indexes) {
  if (packageOf(className) === 'zk') return `core/widget/${tag}`;
  const owners = indexes.filter(([, text]) =>
    new RegExp(`[{,]\\s*${lastPart(className)}\\s*[,}]`).test(text),
  );
  if (owners.length === 1) return `widgets/${owners[0][0]}/index`;
  throw new Error(
    `Exactly one family's index.ts must export the class of ${className}, but ${owners.length} do.`,
  );
}

/** By module, the tags, class names and features that it brings; and by property, the feature that it needs. */
export function describeChunks({ allSpecs }) {
  const indexes = families().map((family) => [family, read(`${family}/index.ts`)]);
  const modules = new Map();
  const add = (module, ...names) => modules.set(module, [...(modules.get(module) ?? []), ...names]);
  const inLoader = /^use\(([^)]*)\)/m.exec(read('scripts/loader.ts'))[1].match(/\w+/g);
  const properties = {};
  for (const spec of allSpecs()) {
    if (spec.tag)
      add(
        inLoader.includes(lastPart(spec.className)) ? '' : moduleOf(spec, indexes),
        spec.tag,
        spec.className,
      );
    for (const [name, { feature }] of Object.entries(spec.properties ?? {})) {
      if (feature && !(feature in FEATURES))
        throw new Error(`Add the feature "${feature}" to scripts/manifest.mjs.`);
      if (feature) properties[name] = `@${feature}`;
    }
  }
  for (const [feature, module] of Object.entries(FEATURES)) add(module ?? feature, `@${feature}`);
  return { modules, properties };
}

export function writeChunkOffers(catalog) {
  const { modules, properties } = describeChunks(catalog);
  const isOptionalModule = (module) =>
    /^widgets\/.*\/index$/.test(module) && isOptional(module.split('/')[1]);
  const offer = (module, names) =>
    `offerChunk('${names.join(' ')}', () => ${module.includes('/') ? `import('../../${module}.js')` : `loadChunk('${module}')`});`;
  const all = [...modules].filter(([module]) => module);
  const builtIn = all.filter(([module]) => !isOptionalModule(module));
  const optional = all.filter(([module]) => isOptionalModule(module));
  const classesOf = (entries) => entries.flatMap(([, names]) => names.filter((name) => name.includes('.')));
  const packages = new Set(['zul', ...classesOf(builtIn).map(packageOf)].filter((name) => name !== 'zk'));

  writeFileSync(
    `${WIDGETS}/scripts/built-in-chunks.generated.ts`,
    `${HEADER}
import { featureProperties, offerChunk } from '../../core/packages/chunks.js';
import { loadChunk } from './linker.js';

export const BUILT_IN_PACKAGES = '${[...packages].join(' ')}';

export function offerBuiltInChunks(): void {
  Object.assign(featureProperties, ${JSON.stringify(properties)});
  ${builtIn
    .map(([module, names]) =>
      offer(
        module,
        names.filter((name) => !name.includes('.')),
      ),
    )
    .join('\n  ')}
}
`,
  );
  writeFileSync(
    `${WIDGETS}/scripts/optional-chunks.generated.ts`,
    `${HEADER}
import { offerFamily } from '../../core/packages/loading.js';

export function offerOptionalChunks(): void {
  ${optional.map(([module, names]) => `offerFamily('${familyList(names)}', () => import('../../${module}.js'));`).join('\n  ')}
}
`,
  );
  const classes = families()
    .filter((family) => !isOptional(family))
    .flatMap((family) => [...read(`${family}/index.ts`).matchAll(/^export \{([^}]*)\}/gm)])
    .flatMap(([, list]) =>
      list.split(',').flatMap((entry) => /^\s*(?:\w+ as )?(\w+)\s*$/.exec(entry)?.[1] ?? []),
    );
  writeFileSync(
    `${WIDGETS}/scripts/built-in-classes.generated.ts`,
    `${HEADER}
import { ${classes.join(', ')} } from '../classes.js';

/** A list, since a namespace object would carry every name into zk.js once more. */
export const builtInClasses = [${classes.join(', ')}];
`,
  );
}

/** What `offerFamily` takes, from tags that are each followed by their class's name. */
function familyList(names) {
  const classNames = names.filter((name) => name.includes('.'));
  return classNames
    .map((className, index) => {
      const tag = names[names.indexOf(className) - 1];
      if (lastPart(className).toLowerCase() !== tag)
        throw new Error(`The tag of the optional ${className} must be its name in lower case, not ${tag}.`);
      return packageOf(className) === packageOf(classNames[index - 1] ?? '.')
        ? lastPart(className)
        : className;
    })
    .join(' ');
}

// Builds the files for a script tag, dist/chunks and dist/manifest.json.
//
// The source is first split into ES modules, here called chunks. A file for a script tag joins those that its entry
// imports. Every other chunk becomes a function in a classic script, which widgets/scripts/linker.ts fetches and runs.
// Classic scripts need no CORS, and can be fetched again after a failure, which a browser's modules cannot.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { minifySync } from '@swc/wasm';
import { rolldown } from 'rolldown';
import { build, runnerImport } from 'vite';
import { orderForGzip } from './chunk-order.mjs';
import { writeLicences } from './licences.mjs';
import { describeChunks, families, isOptional } from './manifest.mjs';
import { CORE_STYLES, stylesheetOf, styledFolders } from './styles.mjs';
import { trimScript } from './trim-script.mjs';

/** By its name in dist/, the entry of each file for a script tag. */
const SCRIPTS = {
  zk: 'packages/widgets/scripts/script.ts',
  'zk-loader': 'packages/widgets/scripts/loader.ts',
  'zk-compat': 'packages/compat/script.ts',
  'zk-classic': 'packages/classic/script.ts',
};

/** An import of another chunk, or an export of what that has. */
const IMPORT = /^(import|export) (?:\{([^}]*)\} from )?"\.\/([^"]+)\.js";$/gm;
const EXPORT = /^export \{([^}]*)\};?$/m;

const nameOf = (fileName) => fileName.replace(/\.js$/, '');

/** One for all files, since chunks share minified names. It also keeps the table of files small. */
function hashOf(chunks) {
  const hash = createHash('sha256').update(stylesheetOf(styledFolders()));
  for (const [name, { code }] of chunks) hash.update(name + code);
  return hash.digest('hex').slice(0, 10);
}

/** `a as b, c` gives `[['a', 'b'], ['c', 'c']]`. */
function bindings(list = '') {
  const pairs = list.split(',').map((each) => each.trim().split(' as '));
  return pairs.filter(([name]) => name).map(([name, alias = name]) => [name, alias]);
}

async function split(define) {
  const withoutBundleFeatures = {
    name: 'without-bundle-features',
    load: (id) => (id.endsWith('/bundle-features.ts') ? '' : null),
  };
  // Else zk.js would pass a family's index by, and the index would become a chunk apart from its classes.
  const wholeFamilies = {
    name: 'whole-families',
    transform: (_, id) =>
      /\/widgets\/([\w-]+\/index|classes)\.ts$/.test(id) ? { moduleSideEffects: true } : null,
  };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    define: { ...define, 'process.env.NODE_ENV': '"production"' },
    plugins: [{ ...withoutBundleFeatures, enforce: 'pre' }, wholeFamilies],
    build: {
      target: 'es2022',
      write: false,
      sourcemap: 'hidden',
      minify: false,
      lib: { entry: SCRIPTS, formats: ['es'] },
      rolldownOptions: {
        plugins: [trimScript],
        checks: { ineffectiveDynamicImport: false },
        output: { minifyInternalExports: true, entryFileNames: '[name].js', chunkFileNames: '[name].js' },
      },
    },
  });
  return new Map(
    output.filter(({ type }) => type === 'chunk').map((chunk) => [nameOf(chunk.fileName), chunk]),
  );
}

/** The names of `starts` and of all chunks that they reach by these kinds of import. */
function closure(chunks, starts, kinds = ['imports']) {
  const names = new Set(starts);
  for (const name of names)
    for (const kind of kinds) for (const next of chunks.get(name)[kind]) names.add(nameOf(next));
  return names;
}

const ids = new Map();

/** The number by which the scripts know a chunk, which takes fewer bytes than its name. */
const idOf = (name) => ids.get(name) ?? ids.set(name, ids.size).get(name);

/** Each of these rewrites keeps the lines, so that the chunk's source map holds. */
const withLinkedImports = (code) =>
  code.replace(/\bimport\("\.\/([^"]+)\.js"\)/g, (_, name) => `ZFUSE_LINKAGE.load(${idOf(name)})`);

/** Imports become copies, so a chunk cannot follow a variable that another reassigns. */
function asFactory(code) {
  const entries = (pairs) => pairs.map(([key, value]) => `${key}:${value}`).join();
  const exported = (list, holder = '') =>
    entries(bindings(list).map(([name, alias]) => [alias, holder + name]));
  const passedOn = [];
  const body = withLinkedImports(code)
    .replace(IMPORT, (_, kind, list, from) => {
      const source = `ZFUSE_LINKAGE.require(${idOf(from)})`;
      if (kind === 'import') return `const {${entries(bindings(list))}} = ${source};`;
      passedOn.push(exported(list, `${source}.`));
      return '';
    })
    .replace(EXPORT, '');
  const all = [...passedOn, exported(EXPORT.exec(code)?.[1])].filter(Boolean);
  return `export default function (ZFUSE_LINKAGE) {${body}\nreturn {${all.join()}};}`;
}

async function writeScript(file, entry, chunks, rewrite, intro) {
  const load = (id) => {
    const chunk = chunks.get(nameOf(id.replace(/.*[\\/]/, '')));
    return chunk ? { code: rewrite(chunk.code), map: chunk.map?.toString() } : entry;
  };
  const resolveId = (id) => ({ id: resolve('dist', id), moduleSideEffects: true });
  const bundle = await rolldown({ input: '.entry', plugins: [{ name: 'chunks', resolveId, load }] });
  // Escapes keep the texts whole in a page of any encoding.
  const minify = { compress: true, mangle: true, codegen: { asciiOnly: true } };
  await bundle.write({
    file,
    format: 'iife',
    strict: true,
    intro,
    minify,
    sourcemap: true,
    comments: { legal: true, annotation: false, jsdoc: false },
  });
}

/** A second minifier takes about 1% more off the files that have a budget. */
function minifyAgain(file) {
  const { code, map } = minifySync(readFileSync(file, 'utf8').replace(/\/\/# sourceMappingURL=.*/, ''), {
    ecma: 2022,
    compress: { passes: 2, sequences: false },
    mangle: true,
    format: { asciiOnly: true, comments: 'some' },
    sourceMap: { content: readFileSync(`${file}.map`, 'utf8') },
  });
  writeFileSync(file, `${code}\n//# sourceMappingURL=${basename(file)}.map`);
  writeFileSync(`${file}.map`, map);
}

/** The folder that most of a chunk's code is from. */
function mainFolderOf({ modules }) {
  const [[id = ''] = []] = Object.entries(modules).sort(
    ([, one], [, other]) => other.renderedLength - one.renderedLength,
  );
  return /([\w-]+)\/[^/]*$/.exec(id)?.[1] ?? 'shared';
}

/** Writes the chunks as files, and returns the file of each. What several families share goes together by folder, to save requests. */
async function writeChunks(chunks, names, whole, hash) {
  const targets = new Set([...chunks.values()].flatMap(({ dynamicImports }) => dynamicImports.map(nameOf)));
  const groups = new Map();
  for (const name of names) {
    const folder = mainFolderOf(chunks.get(name));
    const isFamily = families().includes(folder) && !CORE_STYLES.includes(folder);
    // The chunk with jQuery is imported by another only, but no family may have to wait for it.
    const isLast = chunks.get(name).moduleIds.some((id) => id.endsWith('/scripts/everything.ts'));
    const group =
      !whole.has(name) || targets.has(name) || isLast ? name : isFamily ? `${folder}-parts` : 'shared';
    groups.set(group, [...(groups.get(group) ?? []), name]);
  }
  const files = new Map();
  const write = ([group, members]) => {
    const file = `${group}.${hash}.js`;
    for (const name of members) files.set(name, file);
    const imports = members.map((name, index) => `import _${index} from "./${name}.js";`).join('');
    const table = members.map((name, index) => `${idOf(name)}: _${index}`).join();
    return writeScript(
      `dist/chunks/${file}`,
      `${imports} zk.addChunks_("${file}", {${table}});`,
      chunks,
      asFactory,
    );
  };
  await Promise.all([...groups].map(write));
  return files;
}

/** Writes a stylesheet for each folder that the core's lacks. Returns the file of each, in the order of the cascade. */
function writeStyles(hash) {
  const folders = styledFolders().filter((folder) => !CORE_STYLES.includes(folder));
  return new Map(
    folders.map((folder) => {
      const css = stylesheetOf([folder]);
      const file = `${folder}.${hash}.css`;
      writeFileSync(`dist/chunks/${file}`, css);
      return [folder, file];
    }),
  );
}

/** The source that gives other chunks what they import from those in `own`. */
function exposure(chunks, own, others, targets) {
  const wanted = new Map(
    [...targets].filter((name) => own.has(name)).map((name) => [name, new Set(chunks.get(name).exports)]),
  );
  for (const other of others) {
    for (const [, , list, from] of chunks.get(other).code.matchAll(IMPORT)) {
      if (own.has(from))
        wanted.set(from, new Set([...(wanted.get(from) ?? []), ...bindings(list).map(([name]) => name)]));
    }
  }
  const lines = [...wanted].map(([chunk, names], index) => {
    const table = [...names].map((name) => `${name}: _${index}.${name}`).join();
    return `import * as _${index} from "./${chunk}.js"; ZFUSE_LINKAGE.exports[${idOf(chunk)}] = {${table}};`;
  });
  return lines.join('\n');
}

export async function buildScripts(define) {
  const chunks = await split(define);
  const [loader, whole] = ['zk-loader', 'zk'].map((name) => closure(chunks, [name]));
  const reachable = (name) => closure(chunks, [name], ['imports', 'dynamicImports']);
  const lazyOf = (script) => [...reachable(script)].filter((name) => !closure(chunks, [script]).has(name));
  rmSync('dist/chunks', { recursive: true, force: true });
  mkdirSync('dist/chunks', { recursive: true });
  const hash = hashOf(chunks);
  [...chunks.keys()].forEach(idOf);
  writeLicences([...chunks.values()].flatMap(({ moduleIds }) => moduleIds));
  const scriptFiles = await writeChunks(chunks, new Set(Object.keys(SCRIPTS).flatMap(lazyOf)), whole, hash);
  const styleFiles = writeStyles(hash);
  const stylesWhere = (test) => [...styleFiles].filter(([folder]) => test(folder)).map(([, file]) => file);
  const [includedStyles, optionalStyles] = [
    stylesWhere((folder) => !isOptional(folder)),
    stylesWhere(isOptional),
  ];

  /** The files that a chunk needs besides the chunks in `own`. A chunk has the CSS of the folders that its code is from. */
  function filesFor(name, own) {
    if (!chunks.has(name)) return { scripts: [], styles: [styleFiles.get(name)] };
    const needed = [...closure(chunks, [name])].filter((each) => !own.has(each));
    const folders = needed.flatMap((each) =>
      chunks.get(each).moduleIds.map((id) => /packages\/widgets\/([^/]+)\//.exec(id)?.[1]),
    );
    return {
      scripts: [...new Set(needed.map((each) => scriptFiles.get(each)))],
      styles: chunks.get(name).moduleIds.some((id) => id.endsWith('/compat/install.ts'))
        ? ['zk.css']
        : stylesWhere((folder) => folders.includes(folder)),
    };
  }

  const { modules, properties } = describeChunks((await runnerImport('./packages/catalog/index.ts')).module);
  const chunkOf = (module) =>
    [...chunks].find(([, { facadeModuleId }]) => facadeModuleId?.endsWith(`/packages/${module}.ts`))?.[0] ??
    [...chunks].find(([, { moduleIds }]) =>
      moduleIds.some((id) => id.endsWith(`/packages/${module}.ts`)),
    )?.[0] ??
    module;
  const offered = [...modules.keys()].filter(Boolean).map(chunkOf);

  const writeEntry = (script) => {
    const own = closure(chunks, [script]);
    const targets = new Set(
      [...reachable(script)].flatMap((name) => chunks.get(name).dynamicImports.map(nameOf)),
    );
    const isLoader = script === 'zk-loader';
    const files = [...(isLoader ? includedStyles : []), 'zk.css', ...optionalStyles];
    const indexOf = (file) => (files.includes(file) ? files.indexOf(file) : files.push(file) - 1);
    const needs = [...new Set([...targets, ...(isLoader ? offered : [])])].map((name) => {
      const { scripts, styles } = filesFor(name, own);
      const wanted = [...styles.filter((file) => isLoader || optionalStyles.includes(file)), ...scripts];
      return [chunks.has(name) ? idOf(name) : name, wanted.map(indexOf)];
    });
    const intro = `const ZFUSE_LINKAGE = ${JSON.stringify({ files, needs: Object.fromEntries(needs), exports: {} })};`;
    const parts = [...own].map((name) => [
      name,
      { code: chunks.get(name).code, imports: chunks.get(name).imports.map(nameOf) },
    ]);
    const imports = orderForGzip(new Map(parts)).map((name) => `import "./${name}.js";`);
    const entry = `${imports.join('')}\n${exposure(chunks, own, lazyOf(script), targets)}`;
    return writeScript(`dist/${script}.js`, entry, chunks, withLinkedImports, intro);
  };
  await Promise.all(Object.keys(SCRIPTS).map(writeEntry));
  for (const script of ['zk', 'zk-loader']) minifyAgain(`dist/${script}.js`);

  const wholeScripts = [...whole].flatMap((name) => scriptFiles.get(name) ?? []);
  const manifest = {
    names: Object.fromEntries(
      [...modules].flatMap(([module, names]) => names.map((name) => [name, module && chunkOf(module)])),
    ),
    properties,
    chunks: Object.fromEntries(offered.map((name) => [name, filesFor(name, loader)])),
    styles: [...includedStyles, ...optionalStyles],
    included: [...new Set(wholeScripts), ...includedStyles],
  };
  writeFileSync('dist/manifest.json', `${JSON.stringify(manifest, null, 1)}\n`);
}

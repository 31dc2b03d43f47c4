// Builds dist/. `node scripts/build.mjs script modules` runs only the steps named.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build, runnerImport } from 'vite';
import { writeAccessorTypes } from './accessor-types.mjs';
import { buildScripts } from './chunks.mjs';
import { compressAssets } from './compress.mjs';
import { buildLocales } from './locales.mjs';
import { buildStyles } from './styles.mjs';

const { version, bin } = JSON.parse(readFileSync('package.json', 'utf8'));

const define = { ZFUSE_VERSION: JSON.stringify(version) };

/** Entries of the ES-module build, which keeps one file a source file so that bundlers can drop the rest. */
const MODULES = [
  'packages/core/index.ts',
  'packages/widgets/index.ts',
  'packages/widgets/all.ts',
  ...readdirSync('packages/widgets')
    .map((family) => `packages/widgets/${family}/index.ts`)
    .filter((entry) => existsSync(entry)),
  'packages/widgets/izuml/entry.ts',
  'packages/widgets/izuml/bind-entry.ts',
  'packages/compat/entry.ts',
  'packages/playwright/index.ts',
  'packages/server/index.ts',
  'packages/server/redis/index.ts',
  'packages/server/sql/index.ts',
  'packages/server/cli/main.ts',
];

function bundle(options) {
  return build({
    configFile: false,
    logLevel: 'warn',
    define,
    build: { target: 'es2022', sourcemap: true, emptyOutDir: false, ...options },
  });
}

/** A script that `zk.js` fetches from beside itself. `lent` maps a package that it leaves out to the global that has it. */
function companionScript(name, entry, lent = {}) {
  const globalOf = (id) => lent[/\/(\w+)\/index\.[jt]s$/.exec(id)?.[1]];
  return bundle({
    lib: { entry, formats: ['iife'], name: 'zfuse', fileName: () => name },
    rolldownOptions: {
      external: (id) => !!globalOf(id),
      output: { globals: globalOf, minify: { compress: true, mangle: true, codegen: { asciiOnly: true } } },
    },
  });
}

const steps = {
  async script() {
    await buildScripts(define);
    await companionScript('zk-zuml.js', 'packages/widgets/izuml/script.ts');
    await companionScript('zk-bind.js', 'packages/widgets/izuml/bind-script.ts', { zuml: 'zk.zuml.shared_' });
    await buildLocales();
  },

  async modules() {
    await bundle({
      outDir: 'dist/esm',
      minify: false,
      lib: { entry: MODULES, formats: ['es'] },
      rolldownOptions: {
        external: (id) => !/^(\.|\/|\0|packages\/|[A-Z]:)/.test(id),
        output: { preserveModules: true, preserveModulesRoot: 'packages', entryFileNames: '[name].js' },
      },
    });
    chmodSync(bin.zfuse, 0o755);
  },

  styles: buildStyles,

  compress: compressAssets,

  types() {
    const emit = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly'];
    const folders = ['--rootDir', 'packages', '--outDir', 'dist/esm'];
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...emit, ...folders], {
      stdio: 'inherit',
    });
  },

  async schema() {
    const { module } = await runnerImport('./packages/catalog/schema.ts');
    writeFileSync('dist/schema.json', `${JSON.stringify(module.mountSchema(), null, 1)}\n`);
    writeFileSync('dist/zul.xsd', (await runnerImport('./scripts/xsd.mjs')).module.zulSchema());
  },
};

const named = process.argv.slice(2);
if (!named.length) rmSync('dist', { recursive: true, force: true });
await writeAccessorTypes();
for (const name of named.length ? named : Object.keys(steps)) await steps[name]();

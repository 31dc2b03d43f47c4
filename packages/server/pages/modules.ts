import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { isModuleNamespaceObject } from 'node:util/types';
import { didYouMean, isRecord, messageOf, quote, ZfuseError } from '../../protocol/index.js';
import { settled, type Steps } from '../../zuml/index.js';
import { findInsideNow, isPrivatePath, isServerSource } from '../files.js';
import { resolvePath } from './page-files.js';
import { serverExports } from './server-exports.js';
import { importFile, lacksTypeScript } from './typescript.js';

export type Exports = Readonly<Record<string, unknown>>;

export const isClass = (value: unknown): value is new (...args: unknown[]) => object =>
  typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;

const EXTENSIONS = ['js', 'mjs', 'cjs', 'ts'];
const IS_FILE = /\.[cm]?[jt]s$/;
/** Where `require` cannot load what `import` can. */
const NEEDS_IMPORT = /^ERR_(REQUIRE_(ASYNC_MODULE|CYCLE_MODULE|ESM)|UNKNOWN_FILE_EXTENSION)$/;

const MODULE_SYNTAX =
  /^(Unexpected token 'export'|Cannot use (import statement|'import.meta') outside a module)/;

/** Node's reason, or what to do where Node does not take the file for what it is. */
export function whyNotLoaded(cause: unknown): string {
  const reason = messageOf(cause).replace(/\n[^]*/, '');
  const typeScript = /^Cannot find module '(.*\.m?)js'/.exec(reason)?.[1]?.concat('ts');
  if (typeScript && existsSync(typeScript))
    return `${reason}. Import a TypeScript file by its own name, ${basename(typeScript)}.`;
  return MODULE_SYNTAX.test(reason)
    ? `${reason}. Node reads it as CommonJS: end its name in .mjs, or set "type": "module" in the nearest package.json.`
    : reason;
}

function failure(name: string, cause: unknown): ZfuseError {
  return new ZfuseError('bad-module', `Cannot load ${name}: ${whyNotLoaded(cause)}`, { cause });
}

/** Synchronous, unless the module awaits at its top level, or needs the TypeScript loader. */
function load(from: string, specifier: string, name: string): Exports | Promise<Exports> {
  const require = createRequire(from);
  const byImport = () =>
    importFile(require.resolve(specifier)).catch((cause) => {
      throw failure(name, cause);
    });
  if (/\.m?ts$/.test(specifier) && lacksTypeScript()) return byImport();
  try {
    const loaded: Exports = require(specifier);
    return isModuleNamespaceObject(loaded) ? loaded : { ...loaded, default: loaded };
  } catch (error) {
    if (!NEEDS_IMPORT.test(Object(error).code ?? '')) throw failure(name, error);
    return byImport();
  }
}

/** A CommonJS module's object is its default export, unless it holds only classes, or nothing. */
function unwrapped(exports: Exports): Exports {
  const whole = !isModuleNamespaceObject(exports) && exports.default;
  return isRecord(whole) && Object.values(whole).every(isClass) ? whole : exports;
}

/** The files that `name` may stand for: itself, or for `acme.Orders` those named after it. */
function modulePaths(base: string, name: string): string[] {
  const [path = ''] = name.split('#');
  if (IS_FILE.test(path)) return [resolvePath(base, path)];
  const stem = path.replaceAll('.', '/');
  return EXTENSIONS.flatMap((extension) => [
    resolvePath('/WEB-INF/', `${stem}.${extension}`),
    resolvePath(base, `${stem}.server.${extension}`),
    resolvePath('/', `${stem}.server.${extension}`),
  ]);
}

/** The application's server modules. Node keeps each for the life of the process. */
class Modules {
  private readonly loaded = new Map<string, Exports>();

  constructor(private readonly root: string | undefined) {}

  /** What an `import` in a script of the file `base` gives. */
  import(base: string, specifier: string): Steps<Exports> {
    if (/^[./]/.test(specifier)) return this.file([resolvePath(base, specifier)], specifier);
    if (specifier === 'zfuse/server') return settled(serverExports());
    return settled(load(join(this.root ?? process.cwd(), base), specifier, specifier));
  }

  /** The export that markup names, as `orders.server.js`, `orders.server.js#Orders` or `acme.Orders`. */
  *find(base: string, name: string): Steps<unknown> {
    const exports = unwrapped(yield* this.file(modulePaths(base, name), name));
    const [path, key] = name.split('#');
    const names = Object.keys(exports).filter((one) => one !== '__esModule');
    const found = key
      ? exports[key]
      : (exports.default ?? exports[(names.length === 1 ? names[0] : name.split('.').at(-1)) ?? '']);
    if (found != null) return found;
    const advice = names.length > 1 ? ` Or name one, as in ${quote(`${path}#${names[0]}`)}.` : '';
    const problem = key
      ? `exports no ${quote(key)}.${didYouMean(key, names)}`
      : `needs a default export.${advice}`;
    throw new ZfuseError('bad-module', `${path} ${problem}`);
  }

  private *file(paths: string[], name: string): Steps<Exports> {
    const key = paths.slice(0, 2).join('\n');
    let exports = this.loaded.get(key);
    if (exports) return exports;
    const found = paths.map((path) => this.root && findInsideNow(this.root, path)).find(Boolean);
    if (!found) {
      const tried = paths.slice(0, 2).join(' or ');
      throw new ZfuseError(
        'no-file',
        `Cannot find ${quote(name)}. Expected a JavaScript module at ${tried}.`,
      );
    }
    if (!isPrivatePath(found.path) && !isServerSource(found.path)) {
      const advice = 'Name it *.server.js, or move it under WEB-INF.';
      throw new ZfuseError(
        'public-module',
        `Any browser can download ${found.path}, so the server does not run it. ${advice}`,
      );
    }
    exports = yield* settled(load(found.file, found.file, found.path.slice(1)));
    this.loaded.set(key, exports);
    return exports;
  }
}

const byApplication = new WeakMap<object, Modules>();

export function modulesOf(app: { readonly root: string | undefined }): Modules {
  let modules = byApplication.get(app);
  if (!modules) byApplication.set(app, (modules = new Modules(app.root)));
  return modules;
}

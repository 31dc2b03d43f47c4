/** Runs TypeScript modules on releases of Node that do not by themselves. Lines keep their numbers. */
import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';

const hooksFor = (compiler: string) => `
  import { readFile } from 'node:fs/promises';
  import compiler from ${JSON.stringify(compiler)};
  export async function load(url, context, next) {
    if (!/^file:[^?]*\\.m?ts(\\?|$)/.test(url) || url.includes('/node_modules/')) return next(url, context);
    const text = await readFile(new URL(url), 'utf8');
    const { code } = compiler.transform(text, { transforms: ['typescript'], disableESTransforms: true, filePath: url });
    return { format: 'module', source: code, shortCircuit: true };
  }`;

let isRegistered = false;

export const lacksTypeScript = (): boolean => !Reflect.get(process.features, 'typescript');

/** From now on `import()` takes TypeScript files. `require` still does not. */
function enableTypeScript(): void {
  if (isRegistered || !lacksTypeScript()) return;
  isRegistered = true;
  const compiler = pathToFileURL(createRequire(import.meta.url).resolve('sucrase')).href;
  register(`data:text/javascript,${encodeURIComponent(hooksFor(compiler))}`);
}

/** Imports a file, which may be TypeScript or import some. */
export function importFile(file: string): Promise<Record<string, unknown>> {
  enableTypeScript();
  return import(/* @vite-ignore */ pathToFileURL(file).href);
}

// The lint rule `zfuse/layers`: imports point one way, those of types too.
import { dirname, relative, resolve, sep } from 'node:path';

/** By package, the packages that it may import. */
const PACKAGES = {
  protocol: [],
  catalog: ['protocol'],
  playwright: ['protocol'],
  values: ['protocol'],
  zuml: ['protocol', 'catalog', 'values'],
  bind: ['protocol', 'catalog', 'zuml'],
  core: ['protocol', 'catalog'],
  widgets: ['protocol', 'catalog', 'values', 'zuml', 'bind', 'core'],
  compat: ['protocol', 'catalog', 'values', 'core', 'widgets'],
  classic: ['protocol', 'catalog', 'values', 'core', 'widgets', 'compat'],
  server: ['protocol', 'catalog', 'values', 'zuml', 'bind'],
};

/** By package, its folders and top files from the bottom up. Each may import only those before it. */
const LAYERS = {
  core: 'dom notices errors classes packages widget input query dialogs nodes network push au mount api index toolkit',
  server:
    'random-id system-errors logger counters limits refusal sendable files route-key remote-address client-code media tree updates engine language regional components transfers events dialogs push queues requests models binding pages navigation widgets state application http redis sql index cli',
};

const ROOT = resolve(import.meta.dirname, '../packages');

/** `packages/core/dom/parse.ts` gives `['core', 'dom']`, and `packages/core/errors.ts` gives `['core', 'errors']`. */
function placeOf(file) {
  const [name, layer = ''] = relative(ROOT, file).split(sep);
  return [name, layer.replace(/\.[jt]s$/, '')];
}

export function importProblem(file, specifier) {
  const [name, layer] = placeOf(file);
  if (!PACKAGES[name]) return `Add the package "${name}" to scripts/lint-layers.mjs.`;
  if (specifier.startsWith('node:')) return name === 'server' ? undefined : 'Only the server runs on Node.';
  if (!specifier.startsWith('.')) return undefined;
  const [otherName, otherLayer] = placeOf(resolve(dirname(file), specifier));
  if (name === 'core' && otherName === 'catalog' && otherLayer !== 'base')
    return 'The core knows no concrete widget.';
  // The entries for a script tag say which chunks there are, those of higher packages too.
  if (name === 'widgets' && layer === 'scripts' && otherName === 'compat') return undefined;
  if (otherName !== name)
    return PACKAGES[name].includes(otherName) ? undefined : `${name} may not import ${otherName}.`;
  const order = LAYERS[name]?.split(' ');
  if (!order) return undefined;
  const unknown = [layer, otherLayer].find((each) => !order.includes(each));
  if (unknown) return `Add ${name}/${unknown} to the layers in scripts/lint-layers.mjs.`;
  if (order.indexOf(otherLayer) <= order.indexOf(layer)) return undefined;
  return `${name}/${layer} is below ${name}/${otherLayer}. Reach it through an interface that ${layer} defines.`;
}

function create(context) {
  function check(node) {
    const specifier = node.source?.value;
    const message = typeof specifier === 'string' && importProblem(context.filename, specifier);
    if (message) context.report({ node, message });
  }
  return {
    ImportDeclaration: check,
    ImportExpression: check,
    TSImportType: check,
    ExportAllDeclaration: check,
    ExportNamedDeclaration: check,
  };
}

export default { meta: { name: 'zfuse' }, rules: { layers: { create } } };

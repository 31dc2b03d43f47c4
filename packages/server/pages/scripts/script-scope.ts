import { didYouMean } from '../../../protocol/index.js';
import { resolveAlias, runSteps, toText } from '../../../zuml/index.js';
import { Messagebox } from '../../dialogs/messagebox.js';
import type { Event } from '../../engine/event.js';
import type { NameScope } from '../implicit-objects.js';
import { modulesOf } from '../modules.js';
import { serverExports } from '../server-exports.js';
import { declare, findVariable, lookUp, visibleNames } from '../variables.js';
import { DYNAMIC_IMPORT } from './analysis.js';
import { javaInName } from './java.js';
import type { Script } from './script.js';

/** One run of a script, which its functions keep for as long as they live. */
export interface Run extends NameScope {
  readonly script: Script;
  /** The file that holds the script. */
  readonly path: string;
  /** What the names `self` and `event` mean now. */
  currentSelf(): unknown;
  currentEvent(): Event | null;
}

const alert = (message: unknown) => Messagebox.show(toText(message));

function meaning(run: Run, name: string): { value: unknown } | undefined {
  if (name === 'self') return { value: run.currentSelf() };
  if (name === 'event') return { value: run.currentEvent() };
  if (name === DYNAMIC_IMPORT) {
    const modules = modulesOf(run.page.desktop.webApp);
    return { value: async (specifier: string) => runSteps(modules.import(run.path, specifier)) };
  }
  const exports = name === 'alert' ? { alert } : serverExports();
  return lookUp(run, name) ?? (Object.hasOwn(exports, name) ? { value: exports[name] } : undefined);
}

/** A name that is assigned but never declared becomes the page's, so that no desktop can write a global. */
const TRAPS: ProxyHandler<Run> = {
  has(run, name) {
    if (typeof name !== 'string') return false;
    const { assigned, tested } = run.script;
    return assigned.has(name) || !(name in globalThis || tested.has(name)) || !!meaning(run, name);
  },

  get(run, name) {
    if (typeof name !== 'string') return undefined;
    const found = meaning(run, name);
    if (found) return resolveAlias(found.value);
    if (name in globalThis || run.script.tested.has(name)) return Reflect.get(globalThis, name);
    const hint = javaInName(name);
    throw new ReferenceError(
      `${name} is not defined.${hint ? ` ${hint}` : didYouMean(name, visibleNames(run))}`,
    );
  },

  set(run, name: string, value: unknown) {
    const variable = findVariable(run, name);
    if (variable) variable.set(value);
    else declare(run, name, { get: () => value, set: (next) => (value = next) });
    return true;
  },
};

/** The object whose properties are a script's free names. */
export function scopeOf(run: Run): object {
  return new Proxy(run, TRAPS);
}

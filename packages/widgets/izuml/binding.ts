/** The place where the parser finds the binder, which comes only when markup needs it. */
import type { Widget } from '../../core/index.js';
import type { Host } from '../../zuml/index.js';
import type { Engine } from './engine.js';

export interface BrowserBindUtils {
  /** For state that cannot be watched: the bindings that read these properties load again. `'*'` stands for all. */
  postNotifyChange(target: object, ...names: string[]): void;
  /** Runs a command in each view model of the document that listens to the queue and has it. `null` is the usual one. */
  postGlobalCommand(queueName: string | null, scope: string | null, name: string, args?: object | null): void;
}

export interface Binding extends Pick<Host<Widget>, 'bind' | 'buildRegion'> {
  /** Keeps the bindings below a widget alive until it is first shown, or is released. */
  hold(root: Widget): void;
  release(root: Widget): void;
  format(kind: 'number' | 'date', value: unknown, format: string): string;
  readonly BindUtils: BrowserBindUtils;
}

export type CreateBinding = (engine: Engine) => Binding;

let installed: Binding | undefined;

export const installedBinding = (): Binding | undefined => installed;

/** It also gives `zkbind` the functions of `BindUtils`. */
export function installBinding(engine: Engine, create: CreateBinding): Binding {
  if (!installed) Object.assign(engine.zkbind, (installed = create(engine)).BindUtils);
  return installed;
}

/** `zkbind`: lets client code talk to a view model, be that on a server or in the browser. */
import { quote, ZfuseError } from '../../protocol/index.js';
import { Widget } from '../widget/widget.js';

type After = (result: unknown) => void;

export interface ClientBinder {
  /** Runs a command that the class lists in `static toServerCommands`. */
  command(name: string, args?: Record<string, unknown>): ClientBinder;
  globalCommand(name: string, args?: Record<string, unknown>): ClientBinder;
  /** Hears the end of a command that the class lists in `static toClientCommands`, with what it returned. */
  after(name: string, callback: After): ClientBinder;
  unAfter(name: string, callback: After): ClientBinder;
}

const binders = new WeakMap<Widget, ClientBinder>();

function binderAt(root: Widget): ClientBinder {
  let callbacks: [string, After][] = [];
  root.listen({
    onAfterCommand({ data }) {
      const { cmd, args } = Object(data);
      for (const [name, callback] of callbacks) if (name === cmd) callback.call(binder, args);
    },
  });
  const sender = (global?: true) => (cmd: string, args?: object) => {
    root.fire('onBindCommand', { cmd, args, global });
    return binder;
  };
  const binder: ClientBinder = {
    command: sender(),
    globalCommand: sender(true),
    after: (name, callback) => ((callbacks = [...callbacks, [name, callback]]), binder),
    unAfter: (name, callback) => (
      (callbacks = callbacks.filter((one) => one[0] !== name || one[1] !== callback)),
      binder
    ),
  };
  binders.set(root, binder);
  return binder;
}

/** The classes that markup in the browser can name. */
export const registeredClasses = new Map<string, unknown>();

export const zkbind = {
  /** The binder of the nearest view model around a widget, an element or a selector such as `'$name'`. */
  $(target: Widget | Element | string): ClientBinder {
    let root = Widget.$(target);
    while (root && !root.isListen('onBindCommand')) root = root.parent;
    if (root) return binders.get(root) ?? binderAt(root);
    throw new ZfuseError('no-view-model', `zkbind.$: ${quote(target)} is in no view model.`);
  },

  /** Gives a view model's class, a converter or a validator the name by which markup in the browser knows it. */
  register(name: string, value: unknown): void {
    registeredClasses.set(name, value);
  },
};

/** Runs the server's commands through `zAu.cmd0` and `zAu.cmd1`, which take ZK's arguments here. */
import { cmd0, cmd1, commandDesktop } from '../core/au/commands.js';
import type { Method } from '../core/classes/types.js';
import type { Widget } from '../core/toolkit.js';
import { getOwn, messageOf, quote, ZfuseError, type Command } from '../protocol/index.js';
import { GLOBAL_COMMANDS } from './global-commands.js';
import { resolved, widgetOf } from './references.js';
import { warnOnce } from './warnings.js';
import { WIDGET_COMMANDS } from './widget-commands.js';
import type { WireCommand } from './wire.js';

/** References can be resolved only once the commands before them have run. */
export const toCommand = ([name, args]: WireCommand): Command => ['classic', name, args ?? []];

/** A page of native HTML never tells us its uuid, and yet the server adds roots to it, such as a message box. */
function unnamedPage(): Widget | null {
  const page = commandDesktop().firstChild;
  return page?.inServer ? null : page;
}

function run(name: string, args: unknown[]): unknown {
  const [onWidget, global] = [getOwn(cmd1, name) as Method | undefined, getOwn(cmd0, name)];
  if (!onWidget && !global) return warnOnce(`The command ${quote(name)} is not supported.`);
  // The server also updates components that it has not sent, and those that the page's code has removed.
  const widget = onWidget && (widgetOf(args[0]) ?? (name === 'addChd' ? unnamedPage() : null));
  if (onWidget && !widget) return undefined;
  const rest = args.slice(widget ? 1 : 0).map(resolved);
  try {
    return onWidget ? onWidget.call(cmd1, widget, ...rest) : global!.apply(cmd0, rest);
  } catch (error) {
    throw new ZfuseError('command-failed', `${name}: ${messageOf(error)}`, { cause: error });
  }
}

export function installCommands(): void {
  Object.assign(cmd0, GLOBAL_COMMANDS, { classic: run });
  Object.assign(cmd1, WIDGET_COMMANDS);
}

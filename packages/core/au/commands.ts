/** Runs the commands of a message. The commands themselves are in `widget-commands` and `global-commands`. */
import { didYouMean, getOwn, messageOf, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import type { Method } from '../classes/types.js';
import { report } from '../errors.js';
import { batch, outsideBatch } from '../widget/batch.js';
import { desktopFor, type Desktop } from '../widget/desktop.js';
import type { ZkEvent } from '../widget/event.js';
import type { Widget } from '../widget/widget.js';
import { findTarget } from './targets.js';

export type WidgetCommand = { run(widget: Widget, ...args: never[]): unknown }['run'];

/** Commands without a widget, by name. */
export const cmd0: Record<string, Method> = {};
/** Commands whose first argument is a widget, by name. */
export const cmd1: Record<string, WidgetCommand> = {};

let running: { desktop: Desktop; cause: readonly ZkEvent[] } | undefined;

/** The desktop that got the running command. For one that the page calls itself, the first desktop. */
export function commandDesktop(): Desktop {
  return running?.desktop ?? desktopFor(null);
}

/** The events of the request that the running command answers: none for a pushed one. */
export function commandCause(): readonly ZkEvent[] {
  return running?.cause ?? [];
}

function runCommand(desktop: Desktop, command: unknown): unknown {
  if (!Array.isArray(command) || typeof command[0] !== 'string') {
    throw wrongType('a command', 'a list such as ["focus", "$name"]', command);
  }
  const [name, ...args] = command as [string, ...unknown[]];
  const [onWidget, global] = [getOwn(cmd1, name) as Method | undefined, getOwn(cmd0, name)];
  if (onWidget) return onWidget.call(cmd1, findTarget(desktop, args[0]), ...args.slice(1));
  if (global) return global.apply(cmd0, args);
  const advice = didYouMean(name, Object.keys({ ...cmd0, ...cmd1 })) || ' Add it to zAu.cmd0 or zAu.cmd1.';
  throw new ZfuseError('unknown-command', `there is no such command.${advice}`);
}

function failed(error: unknown, command: unknown, index: number): void {
  const place = `commands[${index}]${Array.isArray(command) ? ` ${quote(command[0])}` : ''}`;
  const code = error instanceof ZfuseError ? error.code : 'command-failed';
  report(new ZfuseError(code, `${place}: ${messageOf(error)}`, { cause: error }));
}

/** Commands that only change properties or children. Any other may look at the DOM, and so ends the batch. */
const BATCHED = /^(setAttrs?|addChd|addBfr|addAft|rm)$/;

/** One that fails is reported, and the rest still run. Returns a promise where a command did. */
export function runCommands(
  desktop: Desktop,
  commands: readonly unknown[],
  cause: readonly ZkEvent[],
  from = 0,
): Promise<void> | void {
  return batch(() => {
    for (let index = from; index < commands.length && !desktop.signal.aborted; index++) {
      const command = commands[index];
      const fail = (error: unknown) => failed(error, command, index);
      const run = () => runCommand(desktop, command);
      const outer = running;
      running = { desktop, cause };
      try {
        const result = Array.isArray(command) && BATCHED.test(command[0]) ? run() : outsideBatch(run);
        if (result instanceof Promise)
          return result.catch(fail).then(() => runCommands(desktop, commands, cause, index + 1));
      } catch (error) {
        fail(error);
      } finally {
        running = outer;
      }
    }
  });
}

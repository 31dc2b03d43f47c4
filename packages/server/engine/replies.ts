import { stringifyWithCode } from '../client-code/client-code.js';
import type { UpdateSet } from '../updates/update-set.js';
import type { Desktop } from './desktop.js';
import { logFailure } from './failures.js';

function commandsOf(desktop: Desktop, pending: UpdateSet): string | undefined {
  const commands = pending.commands();
  if (!commands.length) return undefined;
  const [json, code] = stringifyWithCode(commands);
  const { scripts } = desktop.webApp;
  const missing = scripts.missingCode(desktop, code);
  if (!missing) return json;
  return `[${JSON.stringify(['loadScript', scripts.publish(desktop, missing, 'js')])},${json.slice(1)}`;
}

/** Turns what is pending into the outbox's next message. No handler may be running. Until then, changes merge. */
export function commitUpdates(desktop: Desktop): void {
  const { pending, outbox } = desktop;
  desktop.pending = undefined;
  try {
    const commands = pending && commandsOf(desktop, pending);
    if (commands) outbox.add(commands);
  } catch (error) {
    // The changes are lost, so the browser can never match the server again.
    outbox.add(JSON.stringify([['obsolete', logFailure(desktop.webApp, desktop.requestPath, error)]]));
    desktop.destroy();
  }
}

/** The same, and returns all that the browser has not acknowledged. */
export function takeReply(desktop: Desktop): string | undefined {
  commitUpdates(desktop);
  return desktop.outbox.body();
}

import type { Logger } from '../logger.js';

/** Where a warning arises: a desktop. */
interface Place {
  readonly webApp: { readonly log: Logger };
  readonly requestPath: string;
}

const MOST_REMEMBERED = 1000;
const told = new WeakMap<object, Set<string>>();

/** Logs a likely mistake in the app's code, once and not at each visit. `origin` gives the log its stack. */
export function warnOnce({ webApp, requestPath }: Place, code: string, message: string, origin?: Error) {
  let messages = told.get(webApp);
  if (!messages || messages.size >= MOST_REMEMBERED) told.set(webApp, (messages = new Set()));
  const key = `${requestPath} ${message}`;
  if (messages.has(key)) return;
  messages.add(key);
  webApp.log({ level: 'warn', code, message, path: requestPath, error: origin });
}

import type { Desktop } from '../scopes/desktop.js';
import type { WebApp } from '../scopes/web-app.js';

const MOST_REMEMBERED = 1000;
const told = new WeakMap<WebApp, Set<string>>();

/** Logs a likely mistake in the app's code, once and not at each visit. `origin` gives the log its stack. */
export function warnOnce({ webApp, requestPath }: Desktop, code: string, message: string, origin?: Error) {
  let messages = told.get(webApp);
  if (!messages || messages.size >= MOST_REMEMBERED) told.set(webApp, (messages = new Set()));
  const key = `${requestPath} ${message}`;
  if (messages.has(key)) return;
  messages.add(key);
  webApp.log({ level: 'warn', code, message, path: requestPath, error: origin });
}

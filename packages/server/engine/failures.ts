import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, ZfuseError } from '../../protocol/index.js';
import type { Logger } from '../logger.js';
import { randomId } from '../random-id.js';

/** The line of the app's own module in which an error, or its cause, was thrown. */
function placeIn(root: string | undefined, error: unknown): string {
  if (!root || !(error instanceof Error)) return '';
  const frames = [...(error.stack ?? '').matchAll(/^ +at (?:.*\()?(.+\.[cm]?[jt]s):(\d+):\d+\)?$/gm)];
  const places = frames.map(
    ([, file = '', line]) =>
      `${relative(root, file.startsWith('file:') ? fileURLToPath(file) : file)}:${line}`,
  );
  const own = places.find(
    (place) => !place.startsWith('..') && !place.includes('node_modules') && !isAbsolute(place),
  );
  return placeIn(root, error.cause) || (own ? `\nat ${own}` : '');
}

/** Logs an error, and returns what its user may read: a reference to the log, or in development the detail. */
export function logFailure(
  app: { log: Logger; development: boolean; root?: string },
  path: string,
  error: unknown,
): string {
  const reference = randomId(4, 'hex');
  const code = error instanceof ZfuseError ? error.code : 'handler-failed';
  app.log({ level: 'error', code, message: `${messageOf(error)} (reference ${reference})`, path, error });
  return app.development
    ? messageOf(error) + placeIn(app.root, error)
    : `Something went wrong on the server (reference ${reference}).`;
}

import { messageOf, ZfuseError } from '../../protocol/index.js';
import type { Logger } from '../logger.js';
import { randomId } from '../random-id.js';

/** Logs an error, and returns what its user may read: a reference to the log, or in development the detail. */
export function logFailure(app: { log: Logger; development: boolean }, path: string, error: unknown): string {
  const reference = randomId(4, 'hex');
  const code = error instanceof ZfuseError ? error.code : 'handler-failed';
  app.log({ level: 'error', code, message: `${messageOf(error)} (reference ${reference})`, path, error });
  return app.development ? messageOf(error) : `Something went wrong on the server (reference ${reference}).`;
}

import { messageOf, ZfuseError } from '../../protocol/index.js';
import { WrongValueException, WrongValuesException } from '../events/wrong-value.js';
import { randomId } from '../random-id.js';
import type { WebApp } from '../scopes/web-app.js';
import type { Execution } from './execution.js';
import { AuResponse } from './responses.js';

/** Logs an error, and returns what its user may read: a reference to the log, or in development the detail. */
export function logFailure(app: WebApp, path: string, error: unknown): string {
  const reference = randomId(4, 'hex');
  const code = error instanceof ZfuseError ? error.code : 'handler-failed';
  app.log({ level: 'error', code, message: `${messageOf(error)} (reference ${reference})`, path, error });
  return app.development ? messageOf(error) : `Something went wrong on the server (reference ${reference}).`;
}

function responseTo({ component, message }: WrongValueException): AuResponse {
  return component?.desktop
    ? new AuResponse('wrongValue', component, [component, message])
    : new AuResponse('alert', null, [message, null, 'warning']);
}

/** A handler threw. Its desktop lives on, unless its page was still loading. */
export function reportFailure(execution: Execution, error: unknown): void {
  const { desktop } = execution;
  if (error instanceof ZfuseError && error.code === 'handler-ceased') return;
  if (execution.active && !desktop.drawn && desktop.isAlive()) {
    execution.failure ??= { error };
    execution.voided = true;
  } else if (error instanceof WrongValueException) {
    const all = error instanceof WrongValuesException ? error.exceptions : [error];
    for (const exception of all) desktop.updates.respond(responseTo(exception));
  } else {
    const message = logFailure(desktop.webApp, desktop.requestPath, error);
    desktop.updates.respond(new AuResponse('alert', null, [message, null, 'error']), 'failure');
  }
}

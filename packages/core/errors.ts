import { messageOf, ZfuseError } from '../protocol/index.js';
import { showError } from './notices/error-box.js';

/** Why a request brought no reply. Only `unreachable` is tried again. */
export class RequestFailure extends ZfuseError {
  constructor(
    override readonly code: 'unreachable' | 'gone' | 'sign-in' | 'bad-reply',
    message: string,
    /** The HTTP status, or 0 where there was none. */
    readonly status = 0,
    readonly details: { retryAfter?: number; signInUrl?: string } = {},
  ) {
    super(code, message);
  }
}

export type ErrorHandler = (error: unknown) => void;

function logAndShow(error: unknown): void {
  console.error(error);
  if (typeof document !== 'undefined') showError(messageOf(error));
}

let handler: ErrorHandler = logAndShow;

/** Replaces what happens to errors of listeners, watches, callbacks and commands. Returns the old handler. */
export function setErrorHandler(next: ErrorHandler | null): ErrorHandler {
  const previous = handler;
  handler = next ?? logAndShow;
  return previous;
}

export function report(error: unknown): void {
  try {
    handler(error);
  } catch (failure) {
    console.error(error, failure);
  }
}

/** Runs code that is not ours. What it throws, or its promise rejects with, is reported and stops nothing. */
export function attempt(action: () => unknown): void {
  try {
    const result = action();
    if (result instanceof Promise) result.catch(report);
  } catch (error) {
    report(error);
  }
}

export function warn(message: string): void {
  console.warn(`zfuse: ${message}`);
}

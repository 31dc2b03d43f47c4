/** An error of zfuse's own. `code` is stable; the message says what, where and what to do. */
export class ZfuseError extends Error {
  constructor(
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
ZfuseError.prototype.name = 'ZfuseError';

const LONGEST_QUOTE = 60;

/** A short one-line form of any value, for error messages. */
export function quote(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value) return 'an object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}

export function wrongType(place: string, expected: string, value: unknown): ZfuseError {
  return new ZfuseError('wrong-type', `${place}: expected ${expected}, got ${quote(value)}`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

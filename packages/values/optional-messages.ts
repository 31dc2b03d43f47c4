/** The texts of optional widgets. `index.ts` does not export them, which keeps them out of the core's chunk. */
import english from './locales/en-optional.js';
import { textFor, type Messages, type OptionalMessageKey } from './messages.js';

/** As `messageIn`. */
export function optionalMessageIn(
  messages: Partial<Messages> | undefined,
  key: OptionalMessageKey,
  ...args: unknown[]
): string {
  return textFor(messages, key, english[key], args);
}

/** As `message`. */
export function optionalMessage(key: OptionalMessageKey, ...args: unknown[]): string {
  return optionalMessageIn(undefined, key, ...args);
}

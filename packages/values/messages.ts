import type optional from './locales/en-optional.js';
import english from './locales/en.js';

export type MessageKey = keyof typeof english;
/** The key of a text of an optional widget. Each has a dot. */
export type OptionalMessageKey = keyof typeof optional;
export type Messages = Readonly<Record<MessageKey, string> & Partial<Record<OptionalMessageKey, string>>>;

let current: Partial<Messages> = {};

/** Replaces texts for the whole page or process. The others stay as they are. */
export function setMessages(texts: Partial<Messages>): void {
  current = { ...current, ...texts };
}

/** Makes `texts` the current ones. What they lack is English. */
export function useMessages(texts: Partial<Messages>): void {
  current = texts;
}

/** The text of `key` in `messages`, or else in the current language, or else `fallback`, with its arguments filled in. */
export function textFor(
  messages: Partial<Messages> | undefined,
  key: keyof Messages,
  fallback: string,
  args: unknown[],
): string {
  const text = messages?.[key] ?? current[key] ?? fallback;
  return text.replace(/\{(\d)\}/g, (slot, index: number) => String(args[index] ?? slot));
}

/** A text from `messages`, or in the current language where they lack it. A server passes each user's table. */
export function messageIn(
  messages: Partial<Messages> | undefined,
  key: MessageKey,
  ...args: unknown[]
): string {
  return textFor(messages, key, english[key], args);
}

/** A text in the current language. */
export function message(key: MessageKey, ...args: unknown[]): string {
  return messageIn(current, key, ...args);
}

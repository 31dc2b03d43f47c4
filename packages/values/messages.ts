import english from './locales/en.js';

export type MessageKey = keyof typeof english;
export type Messages = Readonly<Record<MessageKey, string>>;

let current: Partial<Messages> = {};

/** Replaces texts for the whole page or process. The others stay as they are. */
export function setMessages(texts: Partial<Messages>): void {
  current = { ...current, ...texts };
}

/** A text from `messages`, or in the current language where they lack it. A server passes each user's table. */
export function messageIn(
  messages: Partial<Messages> | undefined,
  key: MessageKey,
  ...args: unknown[]
): string {
  const text = messages?.[key] ?? current[key] ?? english[key];
  return text.replace(/\{(\d)\}/g, (slot, index: number) => String(args[index] ?? slot));
}

/** A text in the current language. */
export function message(key: MessageKey, ...args: unknown[]): string {
  return messageIn(current, key, ...args);
}

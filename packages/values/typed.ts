import { messageIn, type MessageKey, type Messages } from './messages.js';

/** What typed text means: a value (`null` for blank text), or the message that says why it has none. */
export type Parsed<Value> =
  | {
      readonly value: Value | null;
      readonly error?: undefined;
      /** Lenient reading gave another day than the text names, as it does for 30 February. */
      readonly isAdjusted?: true;
    }
  | { readonly value?: undefined; readonly error: string; readonly isAdjusted?: undefined };

export interface TextOptions {
  /** A pattern in Java's syntax. */
  readonly format?: string;
  /** `de-DE` or `de_DE`. The machine's, when absent. */
  readonly locale?: string;
  /** The language of refusals. The current one, when absent. */
  readonly messages?: Partial<Messages>;
}

/** Longer text is refused unread, which bounds the work that a request can cause. */
export const LONGEST_TEXT = 1000;

export const refusal = ({ messages }: TextOptions, key: MessageKey, ...args: unknown[]) => ({
  error: messageIn(messages, key, ...args),
});

/** Unicode keeps each script's digits in runs of ten, from zero up. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

/**
 * Gives one spelling to what looks or means the same: digits of any script, full-width forms, spaces,
 * dashes, case and accents. Invisible marks go. Superscripts and fractions stay, as 10² is not 102.
 */
export function plainText(text: string): string {
  return text
    .replace(/[\uff00-\uffef]/g, (wide) => wide.normalize('NFKC'))
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{Cf}\u0300-\u036f]/gu, '')
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/[’ʼ]/g, "'")
    .replace(/٪/g, '%')
    .replace(/\s+/g, ' ')
    .trim();
}

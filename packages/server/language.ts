import { messageIn, type MessageKey, type Messages } from '../values/index.js';
import { messagesFor } from '../values/locales/index.js';
import { currentExecution } from './engine/context.js';
import type { Desktop } from './engine/desktop.js';

/** The language of the desktop's first page or else of the application, or `''`. */
export function languageOf(desktop: Desktop): string {
  return desktop.getFirstPage()?.language || desktop.webApp.language;
}

/** The attribute of a desktop, a session or the application that names the user's locale. */
export const LOCALE = 'locale';

/** The `locale` attribute, or else the page's language, or else the browser's `Accept-Language`. */
export function preferredLanguages(desktop: Desktop): string {
  return String(desktop.getAttribute(LOCALE, true) ?? '') || languageOf(desktop) || desktop.acceptedLanguages;
}

/** The built-in texts of a desktop, by default the running handler's. */
export function messagesOf(desktop = currentExecution()?.desktop): Partial<Messages> | undefined {
  const language = desktop && languageOf(desktop);
  return language ? messagesFor(language) : undefined;
}

/** A built-in text in the running handler's language. */
export function localText(key: MessageKey, ...args: unknown[]): string {
  return messageIn(messagesOf(), key, ...args);
}

import { focusState, warn } from '../../core/toolkit.js';
import { messageOf, wrongType } from '../../protocol/index.js';
import { localeOf } from '../../values/locale.js';
import { InputWidget } from '../inputs/input-widget.js';
import { showTexts, tables } from './page-texts.js';

/** The built-in languages besides English, which is always there. */
export const LANGUAGES = ['ar', 'de', 'es', 'fr', 'ja', 'pt', 'zh'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Puts a language's table into `tables`. */
export type TableLoader = (language: Language) => Promise<unknown>;

let latest: symbol | undefined;

/** What the user has typed is read in the locale that it was typed in: "1.234" differs a thousandfold. */
function commitTyping(): void {
  const input = focusState.currentFocus;
  if (input instanceof InputWidget && input.isEdited_()) input.updateChange_();
}

/**
 * Switches texts and `lang` together, so that formats never disagree with what is shown: at once where
 * nothing must be loaded. Of several switches under way the last wins. No tag means the page's own.
 */
export function switchLocale(load: TableLoader, tag?: string): Promise<void> | undefined {
  if (tag !== undefined && (typeof tag !== 'string' || !tag))
    throw wrongType('setLocale', 'a tag such as "de"', tag);
  const root = document.documentElement;
  const locale = localeOf(tag ?? (root.lang || 'en'));
  const turn = (latest = Symbol());
  function show() {
    if (turn !== latest) return;
    if (tag) {
      commitTyping();
      root.lang = `${locale}`;
    }
    showTexts(locale);
  }
  const missing = LANGUAGES.find((language) => language === locale.language && !tables.has(language));
  if (!tag || !missing) show();
  return missing && load(missing).then(show);
}

/** Shows the texts of the page's `lang`. Where that fails, the page works on in English. */
export function followPage(load: TableLoader): Promise<void> | undefined {
  const giveUp = (error: unknown) => void warn(`The built-in texts stay in English: ${messageOf(error)}`);
  // Most pages are spared the browser's locale data, whose first use takes milliseconds.
  if (/^(en)?$/.test(document.documentElement.lang)) return undefined;
  try {
    return switchLocale(load)?.catch(giveUp);
  } catch (error) {
    return giveUp(error);
  }
}

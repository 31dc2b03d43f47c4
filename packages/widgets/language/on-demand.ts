/** Languages for `dist/zk.js`, which fetches each from the folder `locales` beside it. */
import { loadScript, ownScript, zk } from '../../core/toolkit.js';
import { setMessages, showTexts, tables, type Table } from './page-texts.js';
import { followPage, switchLocale, type TableLoader } from './switching.js';

const fetchTable: TableLoader = (language) =>
  loadScript(new URL(`locales/${language}.js`, ownScript.src || location.href).href);

/** Gives a promise while the table of the page's `lang` is on its way. */
export function offerLanguages(): Promise<void> | undefined {
  Object.assign(zk, {
    setMessages,
    setLocale: async (tag?: string) => switchLocale(fetchTable, tag),
    /** What each file of `locales` calls. The page may have a script tag for one, to spare the wait. */
    addMessageTable_(language: string, table: Table): void {
      tables.set(language, table);
      showTexts();
    },
  });
  return followPage(fetchTable);
}

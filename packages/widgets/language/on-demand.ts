/** Languages for a script tag. Each is fetched from the folder `locales` beside that script. */
import { zkCore } from '../../core/api/zk-core.js';
import { whileLoading } from '../../core/packages/loading.js';
import { ownScript, runScript } from '../../core/packages/resources.js';
import { setMessages, showTexts, tables, type Table } from './page-texts.js';
import { followPage, switchLocale, type TableLoader } from './switching.js';

const fetchTable: TableLoader = (language) =>
  whileLoading(runScript(new URL(`locales/${language}.js`, ownScript.src || location.href).href));

/** Gives a promise while the table of the page's `lang` is on its way. */
export function offerLanguages(): Promise<void> | undefined {
  Object.assign(zkCore, {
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

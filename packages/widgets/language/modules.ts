/** Languages for ES modules: a bundler makes a chunk of each. */
import { whileLoading } from '../../core/packages/loading.js';
import { tables, type Table } from './page-texts.js';
import { switchLocale, type Language } from './switching.js';

const IMPORTS: Record<Language, () => Promise<{ default: Table }>> = {
  ar: () => import('../../values/locales/ar.js'),
  de: () => import('../../values/locales/de.js'),
  es: () => import('../../values/locales/es.js'),
  fr: () => import('../../values/locales/fr.js'),
  ja: () => import('../../values/locales/ja.js'),
  pt: () => import('../../values/locales/pt.js'),
  zh: () => import('../../values/locales/zh.js'),
};

export function importTable(language: Language): Promise<void> {
  return whileLoading(IMPORTS[language]().then((module) => void tables.set(language, module.default)));
}

/** Makes `tag` the page's `lang`, and shows its texts and formats. Without a tag, it follows the page's `lang`. */
export async function setLocale(tag?: string): Promise<void> {
  await switchLocale(importTable, tag);
}

/** The locale of a widget that names none: the document's `lang`, with the user's own country where that fits. */
export function pageLocale(): string {
  const page = /^[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?\b/i.exec(
    document.documentElement.lang,
  )?.[0];
  return page && !navigator.language.startsWith(`${page}-`) ? page : navigator.language;
}

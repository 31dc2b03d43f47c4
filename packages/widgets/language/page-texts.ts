/** Which built-in texts the page shows: its language's table, under what the app has replaced. */
import { texts } from '../../core/notices/texts.js';
import { attempt, descendantsOf, DRAWN, report, ROOTS } from '../../core/toolkit.js';
import { desktops } from '../../core/widget/desktop.js';
import { didYouMean, isRecord, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { message, useMessages, type Messages } from '../../values/index.js';
import { localeOf } from '../../values/locale.js';
import english from '../../values/locales/en.js';

export type Table = Partial<Messages>;

/** The built-in tables that have arrived, by language. */
export const tables = new Map<string, Table>();
/** The app's texts, by tag. `''` is for every language. */
const replaced = new Map<string, Table>();
let shown: Intl.Locale | undefined;

function repaintAll(): void {
  const roots = [...desktops].flatMap((desktop) => [desktop, ...desktop[ROOTS]]);
  for (const widget of new Set(roots.flatMap((root) => [root, ...descendantsOf(root)]))) {
    // What the app's own `redraw` drew would be drawn anew, and lose its state.
    if (widget.desktop && widget[DRAWN] !== undefined) attempt(() => widget.repaint_());
  }
}

export function showTexts(locale = shown): void {
  shown = locale;
  const { language = 'en', baseName = language } = locale ?? {};
  // An entry of `zk.texts` that the app has assigned is its own.
  const following = (Object.keys(texts) as (keyof typeof texts)[]).filter(
    (key) => texts[key] === message(key),
  );
  const own = ['', language, baseName].map((tag) => replaced.get(tag));
  useMessages(Object.assign({}, english, tables.get(language), ...own));
  for (const key of following) texts[key] = message(key);
  repaintAll();
}

function checkKey(key: string, known: object): void {
  if (Object.hasOwn(known, key)) return;
  const advice = didYouMean(key, Object.keys(known));
  throw new ZfuseError('unknown-message', `setMessages: ${quote(key)} is not a built-in text.${advice}`);
}

/** Replaces built-in texts: in every language, or in the one of `tag`, which may be a new one. */
export function setMessages(messages: Table, tag = ''): void {
  if (!isRecord(messages)) throw wrongType('setMessages', 'a map of texts', messages);
  for (const [key, text] of Object.entries(messages)) {
    if (!key.includes('.')) checkKey(key, english);
    else
      import('../../values/locales/en-optional.js').then((all) => checkKey(key, all.default)).catch(report);
    if (typeof text !== 'string') throw wrongType(`setMessages: ${key}`, 'a string', text);
  }
  const name = tag && localeOf(tag).baseName;
  replaced.set(name, { ...replaced.get(name), ...messages });
  showTexts();
}

/** Every language at once, for a server. A browser loads the one module that it needs. */
import { getOwn } from '../../protocol/index.js';
import { localeOf } from '../locale.js';
import type { Messages } from '../messages.js';
import ar from './ar.js';
import de from './de.js';
import optional from './en-optional.js';
import english from './en.js';
import es from './es.js';
import fr from './fr.js';
import ja from './ja.js';
import pt from './pt.js';
import zh from './zh.js';

const en = { ...english, ...optional };

export const messageTables: Readonly<Record<string, Partial<Messages>>> = { ar, de, en, es, fr, ja, pt, zh };

const MOST_TAGS = 20;

function canonicalTag(tag: string): string | undefined {
  try {
    return tag && localeOf(tag).baseName;
  } catch {
    return undefined;
  }
}

/** The well-formed tags of an `Accept-Language` header, the most wanted first. */
export function acceptedLocales(header = ''): string[] {
  return header
    .split(',', MOST_TAGS)
    .map((entry) => {
      const [tag = '', weight = '1'] = entry.split(/;\s*q=/i);
      return { tag: canonicalTag(tag.trim()), weight: +weight };
    })
    .sort((first, second) => (second.weight || 0) - (first.weight || 0))
    .flatMap(({ tag, weight }) => (tag && weight > 0 ? [tag] : []));
}

/** The texts for a tag such as `de-AT`, or for an `Accept-Language` header. English, when no language matches. */
export function messagesFor(wanted?: string): Partial<Messages> {
  const tables = acceptedLocales(wanted).map((tag) => getOwn(messageTables, tag.replace(/-.*/, '')));
  return tables.find(Boolean) ?? en;
}

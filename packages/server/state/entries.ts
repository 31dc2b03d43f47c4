/** The stored form of pages and sessions: a checksum, a space and JSON. An application's values are text from `values.ts`. */
import { crc32 } from 'node:zlib';
import { quote } from '../../protocol/index.js';
import type { DesktopAddress, HistoryEntry } from '../engine/desktop.js';
import type { StoredOutbox } from '../updates/outbox.js';

const FORMAT = 1;

/** Takes the place of a page or session that has ended or cannot move, so that no process goes on from older state. */
export interface Closed {
  readonly closed: true;
  /** Why a page cannot move. */
  readonly reason?: string;
}

export interface SessionEntry {
  readonly closed?: undefined;
  /** Tells it from an earlier session that the host had given the same id. */
  readonly birth: string;
  /** Rises with each write. */
  readonly version: number;
  readonly lastUsed: number;
  /** `id` (a digest), `timeout`, `generation`, `user` or `identity`, and each attribute's name after a dot. */
  readonly fields: Readonly<Record<string, string>>;
}

/** What the browser shows. */
export interface StoredLayout {
  /** Of generated uuids: their prefix, and the highest number. */
  readonly prefix: string;
  readonly count: number;
  /** For each component its key and then its number, or `=` and its uuid, with commas between. */
  readonly components: string;
  readonly roots: readonly string[];
  /** Of all the widgets' properties. `null` where the browser is behind. */
  readonly digest: number | null;
}

export interface PageEntry {
  readonly closed?: undefined;
  /** Its session's birth and generation. */
  readonly era: string;
  readonly address: Required<DesktopAddress>;
  readonly languages: string;
  readonly bookmark: string;
  readonly history?: HistoryEntry;
  readonly push: boolean;
  /** The browser's name for its tab, where the page uses group queues. */
  readonly group?: string;
  /** The position of the last event that it has heard from the broker. */
  readonly heard?: number;
  readonly outbox: StoredOutbox;
  readonly layout: StoredLayout;
  /** What is needed to build the page: the bindings' state and the desktop's attributes. */
  readonly state: string;
  /** What code and the user have done to its components since. */
  readonly changes: string;
}

const checksumOf = (json: string) => crc32(json).toString(16).padStart(8, '0');

export function writeEntry(entry: Closed | SessionEntry | PageEntry): string {
  const json = JSON.stringify({ format: FORMAT, ...entry });
  return `${checksumOf(json)} ${json}`;
}

/** Throws with the end of a sentence that says what is wrong. */
export function readEntry<Entry extends SessionEntry | PageEntry>(text: string): Entry | Closed {
  const json = text.slice(9);
  if (text.slice(0, 8) !== checksumOf(json) || !json) throw new Error('it is damaged');
  const entry = JSON.parse(json);
  if (entry.format !== FORMAT)
    throw new Error(`it has format ${quote(entry.format)}, and this server reads format ${FORMAT}`);
  return entry;
}

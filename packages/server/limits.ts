import { getHeapStatistics } from 'node:v8';
import { DEEPEST_NODE, didYouMean, getOwn, wrongType, ZfuseError } from '../protocol/index.js';
import { DEFAULT_SYNTAX } from '../zuml/index.js';

/** The part of the heap's limit that holds only short-lived objects. */
const YOUNG_BYTES = 48 * 1024 ** 2;

const HEAP_BYTES = getHeapStatistics().heap_size_limit - YOUNG_BYTES;

/** Every bound that the server enforces. Times are in milliseconds. */
export const DEFAULT_LIMITS = Object.freeze({
  /** The body of one request, or one WebSocket message. */
  requestBytes: 4 * 1024 * 1024,
  /** The memory for all large requests that arrive, wait or run. Parsed JSON counts twentyfold. */
  pendingBytes: Math.round(HEAP_BYTES / 4),
  /** A request's body must bring 16 KiB, or its end, in each such time. 0 for no limit. */
  slowRequest: 30_000,
  /** Events in one request. */
  requestEvents: 10_000,
  /** Levels of nesting in an event's data. */
  dataDepth: 64,
  /** Events a second from one desktop, with bursts of ten seconds' worth. 0 for no limit. */
  eventRate: 200,
  /** Requests of one desktop that wait behind a running handler. */
  waitingRequests: 100,
  /** Events that handlers post in one execution, which stops two handlers that feed each other. */
  postedEvents: 1_000_000,
  /** Items of one model that a user selects by ranges. Each is fetched, and held. */
  selectedItems: 1_000_000,
  /** One uploaded file, unless its component sets `maxsize`. */
  uploadBytes: 20 * 1024 * 1024,
  /** All the uploaded files that this process keeps on disk. */
  storedBytes: 4 * 1024 ** 3,
  /** Files of one desktop that wait for their handler, and downloads that wait for the browser. */
  files: 200,
  /** Past it, the session's longest idle desktop gives way. */
  desktopsPerSession: 50,
  desktops: 100_000,
  sessions: 100_000,
  /** Sessions whose browser has never come back, such as a crawler's. Past it, the oldest gives way. */
  newSessions: 50_000,
  /** The heap in use, however heavy the pages are. Past it, as past `desktops`. */
  heapBytes: Math.round(HEAP_BYTES / 2),
  /** Handlers of one desktop that wait for a dialog or a notification. */
  suspendedHandlers: 100,
  /** Commands that wait for a browser, and again the messages that it has not acknowledged. */
  backlogBytes: 16 * 1024 * 1024,
  /** Changes that wait for a slow or absent browser. Past it, its page is drawn anew instead. */
  backlogUpdates: 2000,
  /** Published events that wait for one desktop's listeners. */
  waitingEvents: 100_000,
  /** The text and binary data in those events. */
  waitingEventBytes: Math.round(HEAP_BYTES / 4),
  /** Comet and SSE connections of one session over HTTP/1.1. Further pages poll. */
  heldConnections: 4,
  /** Includes, macros and templates inside each other. */
  includeDepth: 100,
  /** Elements of one file inside each other. */
  markupDepth: DEFAULT_SYNTAX.markupDepth,
  /** Operators, members and brackets of one expression inside each other. */
  expressionDepth: DEFAULT_SYNTAX.expressionDepth,
  /** Turns of one `forEach`. */
  loopTurns: DEFAULT_SYNTAX.loopTurns,
  /** Components inside each other that are drawn at once. */
  widgetDepth: DEEPEST_NODE,
  /** Scripts made of client code. */
  clientCodeBytes: 32 * 1024 * 1024,
  /** With a store: the stored form of one page, or of one session. */
  stateBytes: 1024 * 1024,
  /** With a store: how long a page stays with a process that has gone silent in the middle of a turn. */
  leaseTime: 5000,
  /** With a store: after so long without a request or a push connection, a page leaves memory. */
  idleTime: 5 * 60_000,
  /** With a store: pages without a push connection that stay in memory. Past it, the longest idle leaves. */
  idleDesktops: 300,
  /** Since the user last did something. Timers do not count. */
  sessionTimeout: 60 * 60_000,
  /** Since the last request of any kind. */
  desktopTimeout: 60 * 60_000,
});

export type Limits = { -readonly [Name in keyof typeof DEFAULT_LIMITS]: number };

/** The most that Node's default call stack takes, and for widgets a browser. */
const CEILINGS: Partial<Limits> = { markupDepth: 1000, expressionDepth: 500, widgetDepth: DEEPEST_NODE };

/** The defaults, with an application's own values in their place. */
export function limitsWith(given: Partial<Limits> = {}): Limits {
  const names = Object.keys(DEFAULT_LIMITS);
  for (const [name, value] of Object.entries(given)) {
    if (!names.includes(name))
      throw new ZfuseError('unknown-limit', `limits.${name} is not a limit.${didYouMean(name, names)}`);
    if (typeof value !== 'number' || !(value >= 0)) throw wrongType(`limits.${name}`, '0 or more', value);
    const ceiling = getOwn(CEILINGS, name) ?? Infinity;
    if (value > ceiling) throw wrongType(`limits.${name}`, `${ceiling} at most`, value);
  }
  return { ...DEFAULT_LIMITS, ...given };
}

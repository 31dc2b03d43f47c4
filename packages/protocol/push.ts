import { quote, wrongType, ZfuseError } from './errors.js';
import { didYouMean } from './spelling.js';

export const PUSH_TRANSPORTS = ['websocket', 'sse', 'comet', 'polling'] as const;

export type PushTransport = (typeof PUSH_TRANSPORTS)[number];

/** The mount's `push`, and the argument of the `push` command. Times are in milliseconds. */
export interface PushSettings {
  /** Each falls back to the next. By default all four. */
  transports?: PushTransport[];
  /** By default the mount's. */
  url?: string;
  /** Polls are the last round trip times the factor apart, within these bounds: 1000, 15000 and 5 by default. */
  delayMin?: number;
  delayMax?: number;
  delayFactor?: number;
  /** Comet, and the last transport, are tried again this often and this far apart: 10 (-1 for ever) and 5000. */
  retryCount?: number;
  retryDelay?: number;
  /** A comet request is given up after this long, and made anew. */
  timeout?: number;
  /** The server's promise to speak at once and then this often, so that silence means a dead connection. */
  heartbeat?: number;
  /** `false` keeps requests off the WebSocket. */
  requests?: boolean;
}

/** Sent outside `seq`. With `wait` it is a comet request, and without it the answer to a ping. */
export interface Acknowledgement {
  desktop?: string;
  ack: number;
  wait: boolean;
}

/** The frame or event by which a server asks for an acknowledgement. */
export const PING = '{"ping":true}';

export const PUSH_NUMBERS = [
  'delayMin', 'delayMax', 'delayFactor', 'retryCount', 'retryDelay', 'timeout', 'heartbeat',
]; // prettier-ignore

export function checkTransports(transports: unknown): void {
  const names: unknown[] = Array.isArray(transports) && transports.length ? transports : [[]];
  for (const name of names)
    if (!PUSH_TRANSPORTS.some((known) => known === name))
      throw wrongType('push.transports', `a list of ${PUSH_TRANSPORTS.join(', ')}`, name);
}

/** Checks the settings that an app gives its server. */
export function checkPushSettings({ transports, ...numbers }: PushSettings): void {
  if (transports !== undefined) checkTransports(transports);
  for (const [name, value] of Object.entries(numbers)) {
    const least = name === 'retryCount' ? -1 : 0;
    if (!PUSH_NUMBERS.includes(name)) {
      const advice = didYouMean(name, [...PUSH_NUMBERS, 'transports']);
      throw new ZfuseError('unknown-option', `push has no setting ${quote(name)}.${advice}`);
    }
    if (value !== undefined && !(Number.isFinite(value) && Number(value) >= least))
      throw wrongType(`push.${name}`, `${least} or more`, value);
  }
}

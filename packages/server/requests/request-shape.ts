import {
  isRecord,
  wrongType,
  type Acknowledgement,
  type Farewell,
  type Request,
} from '../../protocol/index.js';
import type { Limits } from '../limits.js';
import { overLimit, Refusal } from '../refusal.js';

function expect(holds: boolean, place: string, expected: string, value: unknown): asserts holds {
  if (!holds) throw new Refusal(400, 'bad-request', wrongType(place, expected, value).message);
}

function isDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || !value) return false;
  if (!levels) return true;
  for (const key in value) if (isDeeper(Reflect.get(value, key), levels - 1)) return true;
  return false;
}

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

/** Checks the JSON that a browser sent, whatever brought it. Throws a `Refusal`. */
export function readRequest(
  body: unknown,
  limits: Limits,
): (Request | Farewell | Acknowledgement) & { desktop: string } {
  expect(isRecord(body), 'The request', 'an object', body);
  const { desktop, seq, ack = 0, events, leave, wait } = body;
  expect(typeof desktop === 'string', 'desktop', 'a string', desktop);
  if (leave === true) return { desktop, leave };
  expect(isCount(ack), 'ack', 'a whole number', ack);
  if (typeof wait === 'boolean') return { desktop, ack, wait };
  expect(isCount(seq), 'seq', 'a whole number', seq);
  expect(Array.isArray(events), 'events', 'a list', events);
  if (events.length > limits.requestEvents) throw overLimit(413, limits, 'requestEvents', 'Too many events');
  for (const event of events) {
    expect(isRecord(event), 'An event', 'an object', event);
    const { name, uuid, data } = event;
    expect(typeof name === 'string', "An event's name", 'a string', name);
    expect(uuid == null || typeof uuid === 'string', "An event's uuid", 'a string', uuid);
    if (isDeeper(data, limits.dataDepth)) throw overLimit(413, limits, 'dataDepth', 'Data nested too deeply');
  }
  return { desktop, seq, ack, events };
}

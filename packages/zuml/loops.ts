import { isRecord, ZfuseError } from '../protocol/index.js';
import { toNumber } from './expressions/coercion.js';
import type { Scope } from './expressions/tree.js';
import type { Loop } from './template.js';
import type { Text } from './text.js';

/** What `forEachStatus` holds. */
export interface LoopStatus {
  readonly each: unknown;
  readonly current: unknown;
  /** The item's place in the collection, from 0. */
  readonly index: number;
  /** The turn, from 1. */
  readonly count: number;
  readonly first: boolean;
  readonly last: boolean;
  readonly begin: number;
  readonly end: number;
  readonly step: number;
  /** The status of the loop around this one. */
  readonly previous: unknown;
}

function tooLong({ mostTurns }: Loop): never {
  throw new ZfuseError('too-many-turns', `A loop has more than ${mostTurns} turns (limits.loopTurns).`);
}

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && !!value && Symbol.iterator in value;

/** A copy, since the loop's own components may change the collection. It stops after `end`. */
function itemsOf(value: unknown, end: number, loop: Loop): readonly unknown[] {
  if (value == null) return [];
  if (value instanceof Map) return Array.from(value, ([key, entry]) => ({ key, value: entry }));
  if (typeof value !== 'object') return [value];
  if (!isIterable(value))
    return isRecord(value) ? Object.entries(value).map(([key, entry]) => ({ key, value: entry })) : [value];
  const entries: unknown[] = [];
  for (const entry of value) {
    if (entries.length > end) break;
    if (entries.push(entry) > loop.mostTurns) tooLong(loop);
  }
  return entries;
}

export function* turnsOf(loop: Loop, scope: Scope, previous: unknown, list = itemsOf): Generator<LoopStatus> {
  const whole = (text: Text | undefined, otherwise: number) => {
    const value = text?.evaluate(scope);
    return value == null || value === '' ? otherwise : Math.trunc(toNumber(value));
  };
  const step = whole(loop.step, 1);
  if (!(step > 0)) throw new ZfuseError('wrong-type', `A loop's step must be 1 or more, not ${step}.`);
  let [begin, end] = [whole(loop.begin, 0), whole(loop.end, loop.items ? Infinity : -1)];
  let items: readonly unknown[] | undefined = loop.items?.map((item) => item.evaluate(scope));
  if (items?.length === 1) items = list(items[0], end, loop);
  if (items) [begin, end] = [Math.max(begin, 0), Math.min(end, items.length - 1)];
  const turns = Math.floor((end - begin) / step) + 1;
  if (turns > loop.mostTurns) tooLong(loop);

  for (let count = 1; count <= turns; count++) {
    const index = begin + (count - 1) * step;
    const each = items ? (items[index] ?? null) : index;
    yield {
      each,
      current: each,
      index,
      count,
      first: count === 1,
      last: count === turns,
      begin,
      end,
      step,
      previous,
    };
  }
}

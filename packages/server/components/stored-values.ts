import { isRecord, ZfuseError, type Json } from '../../protocol/index.js';
import type { Component } from '../engine/component.js';

const DEEPEST = 200;

/**
 * JSON for data, dates, maps, sets, and the components in `indexes`. Throws for anything else. Every list in the
 * result starts with its kind, so no value of an app's can be mistaken for another.
 */
export function toStored(
  value: unknown,
  indexes: ReadonlyMap<unknown, number>,
  place: string,
  depth = 0,
): Json {
  const refusal = (what: string) =>
    new ZfuseError('not-storable', `${place} holds ${what}, which cannot be stored.`);
  if (depth > DEEPEST) throw refusal('a value that contains itself');
  const inner = (entry: unknown) => toStored(entry, indexes, place, depth + 1);
  if (value == null) return null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (typeof value === 'number' || typeof value === 'bigint') return [typeof value, String(value)];
  if (value instanceof Date) return ['date', value.toISOString()];
  if (Array.isArray(value)) return ['list', ...value.map(inner)];
  if (value instanceof Set) return ['set', ...[...value].map(inner)];
  if (value instanceof Map) return ['map', ...[...value].map(inner)];
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, inner(entry)]));
  const index = indexes.get(value);
  if (index !== undefined) return ['component', index];
  throw refusal(
    typeof value === 'object' ? `a ${value.constructor.name} from outside the tree` : `a ${typeof value}`,
  );
}

export function fromStored(stored: Json, components: readonly Component[]): unknown {
  if (typeof stored !== 'object' || !stored) return stored;
  const inner = (entry: Json) => fromStored(entry, components);
  if (!Array.isArray(stored))
    return Object.fromEntries(Object.entries(stored).map(([key, entry]) => [key, inner(entry)]));
  const [kind, ...entries] = stored;
  const first = String(entries[0]);
  switch (kind) {
    case 'list':
      return entries.map(inner);
    case 'set':
      return new Set(entries.map(inner));
    case 'map':
      return new Map(entries.map(inner) as [unknown, unknown][]);
    case 'date':
      return new Date(first);
    case 'bigint':
      return BigInt(first);
    case 'number':
      return Number(first);
    case 'component':
      return components[Number(first)];
    default:
      throw new ZfuseError(
        'not-storable',
        `A stored tree has a value of the unknown kind ${JSON.stringify(kind)}.`,
      );
  }
}

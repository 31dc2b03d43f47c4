import { isRecord, messageOf, ZfuseError } from '../protocol/index.js';

/** Throws now, in the handler at fault, where `value` would later spoil the whole reply. Returns the length of its JSON. */
export function checkSendable(value: unknown, place: string, measure = jsonLength): number {
  try {
    return measure(value);
  } catch (cause) {
    throw new ZfuseError('not-json', `${place} cannot be sent as JSON: ${messageOf(cause)}`, { cause });
  }
}

function jsonLength(value: unknown): number {
  if (typeof value === 'string') return value.length;
  return typeof value === 'object' || typeof value === 'bigint' ? JSON.stringify(value).length : 0;
}

/** `value`, with each object in it that has `toJSONString()` replaced by the JSON that this gives. */
export function withOwnJson(value: unknown, around?: Set<unknown>): unknown {
  if (typeof value !== 'object' || !value || around?.has(value)) return value;
  if ('toJSONString' in value && typeof value.toJSONString === 'function')
    return JSON.parse(value.toJSONString());
  if ('toJSON' in value || !(Array.isArray(value) || isRecord(value))) return value;
  const path = (around ?? new Set()).add(value);
  let copy: object | undefined;
  for (const [key, entry] of Object.entries(value)) {
    const sent = withOwnJson(entry, path);
    if (!Object.is(sent, entry))
      Reflect.set((copy ??= Array.isArray(value) ? [...value] : { ...value }), key, sent);
  }
  path.delete(value);
  return copy ?? value;
}

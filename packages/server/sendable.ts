import { messageOf, ZfuseError } from '../protocol/index.js';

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

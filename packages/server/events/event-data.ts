import { checkValue, type EventSpec } from '../../catalog/index.js';
import { getOwn, isRecord, wrongType } from '../../protocol/index.js';
import type { Desktop } from '../engine/desktop.js';

/** `{"": x}` stands for `x`. */
export function unwrapped(data: unknown): unknown {
  return isRecord(data) && Object.hasOwn(data, '') && Object.keys(data).length === 1
    ? data['']
    : (data ?? null);
}

function componentsIn(desktop: Desktop, value: unknown): unknown {
  const find = (uuid: unknown) => (typeof uuid === 'string' ? desktop.getComponentByUuidIfAny(uuid) : null);
  return Array.isArray(value) ? value.flatMap((uuid) => find(uuid) ?? []) : find(value);
}

/**
 * Gives each declared entry of a browser's data its type, in place, and turns uuids into the desktop's own
 * components. Throws `wrong-type`.
 */
export function checkData(desktop: Desktop, spec: EventSpec | undefined, data: unknown): unknown {
  if (!isRecord(data)) {
    if (spec?.state) throw wrongType('data', 'an object', data);
    return data;
  }
  for (const [key, type] of Object.entries(spec?.data ?? {})) {
    const value = getOwn(data, key);
    if (value != null) data[key] = checkValue({ type }, value, key);
  }
  for (const key of spec?.widgets ?? []) if (key in data) data[key] = componentsIn(desktop, data[key]);
  return data;
}

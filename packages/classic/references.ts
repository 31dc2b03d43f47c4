/** How the server names widgets: by a bare uuid, or as `{$u: uuid}`. */
import { descendantsOf, widgetOfUuid, type Widget } from '../core/toolkit.js';
import { desktops } from '../core/widget/desktop.js';
import { isRecord } from '../protocol/index.js';

export const isReference = (value: unknown): value is { $u: string } =>
  isRecord(value) && typeof value.$u === 'string';

/** `null` where the server has not sent the widget, as with a row of another page. */
export function widgetOf(reference: unknown): Widget | null {
  const uuid = isReference(reference) ? reference.$u : reference;
  if (typeof uuid !== 'string') return (uuid as Widget | undefined) ?? null;
  const bound = widgetOfUuid(uuid);
  if (bound) return bound;
  for (const desktop of desktops)
    for (const widget of descendantsOf(desktop)) if (widget.uuid === uuid) return widget;
  return null;
}

export const resolved = (value: unknown): unknown => (isReference(value) ? widgetOf(value) : value);

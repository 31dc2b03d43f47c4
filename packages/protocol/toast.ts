import { wrongType } from './errors.js';

export type ToastType = 'info' | 'success' | 'warning' | 'error';

/** What follows the message in `Toast.show`. `duration` is in milliseconds, and with 0 the toast stays. */
export type ToastArguments = [
  type?: ToastType | null,
  position?: string | null,
  duration?: number | null,
  closable?: boolean | null,
];

/** The options of the notification that a toast is. An error stays until the user closes it. */
export function toastOptions(...[given, place, time, closable]: ToastArguments) {
  const [type, position] = [given ?? 'info', place ?? 'top_center'];
  if (!/^(info|success|warning|error)$/.test(type))
    throw wrongType('Toast.show', '"info", "success", "warning" or "error"', type);
  if (!/^(top|middle|bottom)_(left|center|right)$/.test(position))
    throw wrongType('Toast.show', 'a position such as "top_right"', position);
  const duration = Math.max(time ?? (type === 'error' ? 0 : 5000), 0);
  return { type, position, duration, closable: closable ?? !duration };
}

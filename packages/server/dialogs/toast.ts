import { toastOptions, type ToastArguments } from '../../protocol/index.js';
import { Clients } from '../engine/clients.js';

/** Short messages at an edge of the window, which stack and go by themselves. */
export const Toast = {
  TYPE_INFO: 'info',
  TYPE_SUCCESS: 'success',
  TYPE_WARNING: 'warning',
  TYPE_ERROR: 'error',

  show: (message: unknown, ...args: ToastArguments): void =>
    Clients.showNotification(message, toastOptions(...args)),
} as const;

import { toastOptions, type ToastArguments } from '../../protocol/index.js';
import { showNotification } from './notification.js';

/** Short messages at an edge of the window, which stack and go by themselves. */
export const Toast = {
  /** Returns a function that removes it. */
  show: (message: unknown, ...args: ToastArguments): (() => void) =>
    showNotification(String(message), toastOptions(...args)),
};

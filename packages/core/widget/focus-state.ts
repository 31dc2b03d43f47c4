import type { Widget } from './widget.js';

/** Behind `zk.currentFocus` and `zk.currentModal`. */
export const focusState: { currentFocus: Widget | null; currentModal: Widget | null } = {
  currentFocus: null,
  currentModal: null,
};

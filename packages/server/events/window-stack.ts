/** The windows that float above a desktop's page, and what a modal one keeps the user from. */
import type { Component } from '../engine/component.js';
import type { Desktop } from '../engine/desktop.js';

interface Stack {
  /** From the bottom up. */
  windows: Component[];
  /** The `seq` of the first request after the latest modal window was shown. */
  firstSeqAfterModal: number;
}

const stacks = new WeakMap<Desktop, Stack>();

export function removeFromStack(desktop: Desktop, window: Component): void {
  const stack = stacks.get(desktop);
  if (stack) stack.windows = stack.windows.filter((other) => other !== window);
}

export function putOnTop(desktop: Desktop, window: Component): void {
  const stack = stacks.get(desktop) ?? { windows: [], firstSeqAfterModal: 0 };
  stacks.set(desktop, stack);
  stack.windows.push(window);
  if (window.blocksInput() && desktop.drawn) stack.firstSeqAfterModal = desktop.outbox.seq + 1;
}

export const floatingWindows = (desktop: Desktop): readonly Component[] => stacks.get(desktop)?.windows ?? [];

/** Whether the running request may hold input that the user gave before the latest modal window appeared. */
export function mayPredateModal(desktop: Desktop): boolean {
  return desktop.outbox.seq <= (stacks.get(desktop)?.firstSeqAfterModal ?? 0);
}

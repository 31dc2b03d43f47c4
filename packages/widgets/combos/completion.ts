/** Completes the text of an input as it is typed. The part that was added stays selected, so the next key replaces it. */
import { activeElement, currentComposition } from '../../core/toolkit.js';
import type { TextControl } from '../inputs/input-widget.js';

export interface Completion {
  /** What the user typed, in the user's own letter case. */
  typed: string;
  /** What the input shows for it. */
  shown: string;
}

export const startsLike = (label: string, text: string): boolean =>
  label.slice(0, text.length).toLowerCase() === text.toLowerCase();

/** True until the user moves the caret, or the text changes. */
export function isStanding(node: TextControl, completion?: Completion): completion is Completion {
  return (
    completion?.shown === node.value &&
    node.selectionStart === completion.typed.length &&
    node.selectionEnd === node.value.length &&
    activeElement() === node &&
    !currentComposition()
  );
}

/** Starts from the text after an `input` event. Only text that is added at the end is to be completed. */
export function afterInput(
  node: TextControl,
  event?: Partial<InputEvent>,
  last?: Completion,
): Completion | undefined {
  const shown = node.value;
  if (!shown || node.selectionStart !== shown.length || /^(delete|history)/.test(event?.inputType ?? ''))
    return undefined;
  const goesOn = last && shown === last.shown.slice(0, last.typed.length) + event?.data;
  return { typed: goesOn ? last.typed + event?.data : shown, shown };
}

/** Shows `label` for what was typed, or without one the typed text alone. */
export function complete(node: TextControl, completion: Completion, label = completion.typed): void {
  if (node.value !== label) node.value = label;
  completion.shown = node.value;
  node.setSelectionRange(completion.typed.length, label.length);
}

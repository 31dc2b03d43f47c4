import { childItemsOf, entryOf, labelOf } from '../../values/choices.js';

/** An item of a model, as a chooser shows it. */
export interface Choice {
  readonly item: unknown;
  readonly label: string;
  /** What events and forms report: the item's `value`, its `id`, or else its label. */
  readonly value: unknown;
  readonly disabled?: boolean;
  readonly parent?: Choice;
  children?: Choice[];
  /** It is the offer to add the typed text. */
  readonly isNew?: boolean;
}

export function choiceOf(item: unknown, field: string, parent?: Choice): Choice {
  const label = labelOf(item, field);
  const value = entryOf(item, 'value') ?? entryOf(item, 'id') ?? (typeof item === 'object' ? label : item);
  const choice: Choice = { item, label, value, disabled: !!entryOf(item, 'disabled'), parent };
  const children = childItemsOf(item);
  if (children.length) choice.children = children.map((child) => choiceOf(child, field, choice));
  return choice;
}

export const pathOf = (choice: Choice | undefined): Choice[] =>
  choice ? [...pathOf(choice.parent), choice] : [];

export const leavesOf = (choices: readonly Choice[]): Choice[] =>
  choices.flatMap((choice) => (choice.children ? leavesOf(choice.children) : choice));

/** Without case and accents, so that `sao` finds `São`. */
export const folded = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

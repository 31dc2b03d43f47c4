import type { Messages } from '../messages.js';

export type BoundSide = 'lower' | 'upper';

export interface ConstraintContext {
  /** The zone whose days and hours count. The machine's, when absent. */
  readonly timeZone?: string;
  /** The language of the answer. The current one, when absent. */
  readonly messages?: Partial<Messages>;
  /** What "today" is measured from. */
  readonly now?: Date;
  /** `false` when the text names none of a combobox's items, which `strict` refuses. */
  readonly listed?: boolean;
  /** Writes a bound, which is a numeral or ISO text, as the input shows its values. */
  writeBound?(bound: string, side: BoundSide): string;
}

export interface Constraint {
  /** The message of the first rule that `value` breaks. Text that spells a decimal counts as that number. */
  check(value: unknown, context?: ConstraintContext): string | undefined;
  /** `no empty` */
  readonly required?: boolean;
  /** `no negative` */
  readonly unsigned?: boolean;
  /** Only the text of an item will do. */
  readonly strict?: boolean;
  /** The server has a further check, so it must hear of each change at once. */
  readonly server?: boolean;
  readonly min?: number;
  readonly max?: number;
  /** The earliest allowed, inclusive: `2024-03-05`, `09:30` or `2024-03-05T09:30`, a time perhaps with seconds. */
  readonly after?: string;
  /** The latest allowed, inclusive, written like `after`. */
  readonly before?: string;
  /** Where the error shows, such as `end_before`. */
  readonly position?: string;
}

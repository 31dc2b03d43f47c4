import { messageIn, type MessageKey } from '../messages.js';
import { compareNumbers } from '../numbers/decimal.js';
import { wallClock } from '../zone.js';
import type { BoundSide, Constraint, ConstraintContext } from './constraint.js';

export type Rule = (value: unknown, context: ConstraintContext) => string | false;
export type Fields = { -readonly [Key in keyof Constraint]?: Constraint[Key] };

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)$/;

/** The sign of `value - bound`, exactly, or `NaN` when the value is no number. */
function compareNumber(value: unknown, bound: string): number {
  if (typeof value === 'number') return Math.sign(value - +bound);
  return DECIMAL.test(String(value)) ? compareNumbers(String(value), bound) : NaN;
}

/** The same for a date, as finely as `bound` (ISO text) is written. */
function compareDate(value: unknown, bound: string, { timeZone }: ConstraintContext): number {
  if (!(value instanceof Date)) return NaN;
  const shown = wallClock(value, timeZone)
    .toJSON()
    .slice(bound[2] === ':' ? -13 : 0)
    .slice(0, bound.length);
  return shown < bound ? -1 : +(shown > bound);
}

/** ISO text for `yyyyMMdd`, `HHmm[ss]` or both in a row; `undefined` when there is no such day or time. */
function readMoment(digits: string): string | undefined {
  const [, day = '', time = ''] = /^(\d{8})?(\d{4}|\d{6})?$/.exec(digits) ?? [];
  const parts = [day.replace(/(....)(..)/, '$1-$2-'), time.replace(/..\B/g, '$&:')];
  const full = `${parts[0] || '2000-01-01'}T${parts[1] || '00:00'}`;
  return (new Date(`${full}Z`).toJSON()?.startsWith(full) && parts.filter(Boolean).join('T')) || undefined;
}

/** The message gets those of the bounds that are given. */
const rule =
  (
    broken: (value: unknown, context: ConstraintContext) => boolean,
    key: MessageKey,
    lower?: string,
    upper?: string,
  ): Rule =>
  (value, context) => {
    if (!broken(value, context)) return false;
    const write = (bound: string | undefined, side: BoundSide) =>
      bound ? [context.writeBound?.(bound, side) ?? bound] : [];
    return messageIn(context.messages, key, ...write(lower, 'lower'), ...write(upper, 'upper'));
  };

const noSign = (sign: number, key: MessageKey) => rule((value) => compareNumber(value, '0') === sign, key);

const noDays = (sign: number, key: MessageKey) =>
  rule((value, context) => {
    const today = wallClock(context.now ?? new Date(), context.timeZone)
      .toJSON()
      .slice(0, 10);
    return compareDate(value, today, context) === sign;
  }, key);

export const wordRules = (): Record<string, Rule> => ({
  'no empty': rule((value) => !String(value ?? '').trim(), 'noEmpty'),
  'no negative': noSign(-1, 'noNegative'),
  'no zero': noSign(0, 'noZero'),
  'no positive': noSign(1, 'noPositive'),
  'no past': noDays(-1, 'noPast'),
  'no today': noDays(0, 'noToday'),
  'no future': noDays(1, 'noFuture'),
  strict: rule((value, { listed }) => !!value && listed === false, 'notInList'),
  server: () => false,
});

/** Reads `no sat sun 20241225 20250101-20250106`: weekdays, days and spans of days that are barred. */
export function daysRule(words: string): Rule | undefined {
  if (!/^no( (mon|tue|wed|thu|fri|sat|sun|\d{8}(-\d{8})?))+$/.test(words)) return undefined;
  return rule((value, { timeZone }) => {
    if (!(value instanceof Date)) return false;
    const wall = wallClock(value, timeZone);
    const day = wall.toJSON().replace(/-|T.*/g, '');
    return (
      words.includes(wall.toUTCString().slice(0, 3).toLowerCase()) ||
      words.split(' ').some((span) => day >= span.slice(0, 8) && day <= span.slice(-8))
    );
  }, 'invalid');
}

/** Throws a `SyntaxError` for a bad expression. */
export function patternRule(source: string, flags: string): Rule {
  // Java needs no flag for \p{L}. `^` and `$` would let one line pass for the whole under the m flag.
  const given = new RegExp(source, /\\p\{/i.test(source) && !/[uv]/.test(flags) ? `${flags}u` : flags);
  const whole = new RegExp(`(?<![^])(?:${source})(?![^])`, given.flags);
  return rule(
    (value) => value != null && !(value instanceof Date) && String(value).search(whole) < 0,
    'invalid',
  );
}

/** Reads `min 1 max 9`, `between 20240101 and 20241231` and their halves, and notes the bounds in `fields`. */
export function rangeRule(words: string, fields: Fields): Rule | undefined {
  const [, min, max] =
    /^(?:min ?(\S+) ?)?(?:max ?(\S+))?$/.exec(words.replace(/^(max.*) (min.*)/, '$2 $1')) ?? [];
  if (min || max) {
    if (![min, max].every((bound) => DECIMAL.test(bound ?? '0')) || Number(min) > Number(max))
      return undefined;
    if (min) fields.min = +min;
    if (max) fields.max = +max;
    const broken = (value: unknown) =>
      (!!min && compareNumber(value, min) < 0) || (!!max && compareNumber(value, max) > 0);
    return rule(broken, min ? (max ? 'between' : 'atLeast') : 'atMost', min, max);
  }
  const [, from, to] =
    /^(?:(?:after|between(?=.*and)) ?(\d+) ?)?(?:(?:before|(?!^)and) ?(\d+))?$/.exec(words) ?? [];
  let [after, before] = [from && readMoment(from), to && readMoment(to)];
  if (!(from || to) || !from !== !after || !to !== !before) return undefined;
  // Hours may run through midnight. Days in the wrong order mean the same span.
  const isReversed = !!after && !!before && after > before;
  const wraps = isReversed && (from ?? '').length <= 6;
  if (isReversed && !wraps) [after, before] = [before, after];
  if (after) fields.after = after;
  if (before) fields.before = before;
  const broken = (value: unknown, context: ConstraintContext) => {
    const early = !!after && compareDate(value, after, context) < 0;
    const late = !!before && compareDate(value, before, context) > 0;
    return wraps ? early && late : early || late;
  };
  return rule(broken, after ? (before ? 'between' : 'notBefore') : 'notAfter', after, before);
}

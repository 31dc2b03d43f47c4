import { flaggedRules } from '../../values/constraints/flags.js';
import { parseConstraint } from '../../values/index.js';
import type { Component } from '../engine/component.js';
import { WrongValueException } from '../engine/responses.js';
import { messagesOf } from '../language.js';

/** A constraint as an object. An input takes it as the text of its rules, unless a subclass has its own `validate`. */
export class SimpleConstraint {
  static readonly NO_POSITIVE = 1;
  static readonly NO_NEGATIVE = 2;
  static readonly NO_ZERO = 4;
  static readonly NO_FUTURE = 1;
  static readonly NO_PAST = 2;
  static readonly NO_TODAY = 4;
  static readonly NO_EMPTY = 0x100;
  static readonly STRICT = 0x200;
  static readonly SERVER = 0x400;

  private readonly text: string | undefined;
  private readonly flags: number = 0;
  private readonly pattern: string | RegExp | null | undefined;
  private readonly message: string | null | undefined;

  /** Takes rules as text; or a pattern and a message; or flags, then perhaps a pattern, then a message. */
  constructor(first: string | number | RegExp, ...rest: (string | RegExp | null)[]) {
    if (typeof first === 'number') this.flags = first;
    else if (typeof first === 'string' && !rest.length) this.text = first;
    else this.pattern = first;
    if (rest.length > 1) this.pattern = rest[0];
    this.message = rest.at(-1)?.toString();
    parseConstraint(this.rulesFor(null));
  }

  static getInstance(rules: string): SimpleConstraint {
    return new SimpleConstraint(rules);
  }

  /** @internal The same flags mean other rules for a date. */
  rulesFor(input: Component | null): string {
    const isDate = input?.spec.properties.get('value')?.type === 'date';
    return this.text ?? flaggedRules((bit) => bit & this.flags, isDate, this.pattern, this.message);
  }

  /** Throws a `WrongValueException` for a value that breaks a rule. */
  validate(input: Component | null, value: unknown): void {
    const problem = parseConstraint(this.rulesFor(input)).check(value, { messages: messagesOf() });
    if (problem) throw new WrongValueException(input, problem);
  }
}

/** `zul.inp.SimpleConstraint` and its kin. A constraint that is given as text is checked through them too. */
import { ZkObject } from '../core/classes/object.js';
import { isMethod, membersOf } from '../core/classes/types.js';
import { ensurePackage, partOf, type Widget } from '../core/toolkit.js';
import { PART } from '../values/constraints/parse.js';
import { flaggedRules } from '../values/constraints/flags.js';
import { parseConstraint, type Constraint } from '../values/index.js';
import { InputWidget } from '../widgets/inputs/input-widget.js';
import { replaceMethod } from './members.js';

type Rules = string | number | Record<string, boolean> | null;

const flagOf = (rule: string) => rule.toUpperCase().replace(' ', '_');

/** Takes rules as text, or else flags (Java's bits, or a map such as `{NO_EMPTY: true}`), a pattern and a message. */
export class SimpleConstraint extends ZkObject {
  declare given_: [rules?: Rules, pattern?: string | RegExp | null, message?: string | null];
  /** The rules that `parseConstraint_` has taken. */
  declare words_: string[];
  /** What those say. An input reads its bounds and flags here, so it stays the same object. */
  declare rules_: { -readonly [Name in keyof Constraint]: Constraint[Name] };

  override $init(...given: SimpleConstraint['given_']): void {
    this.given_ = given;
    this.words_ = [];
    this.afterInit(() => {
      const isTaken = (rule: string) => {
        const count = this.words_.length;
        this.parseConstraint_(rule.trim().toLowerCase().replace(/\s+/g, ' '));
        return this.words_.length > count;
      };
      const text = this.toText().replace(PART, (part, pattern, _flags, rule) =>
        pattern || isTaken(rule) ? part : '',
      );
      this.rules_ = { ...parseConstraint(text) };
    });
  }

  /** The constraint as an input's `constraint` takes it. */
  toText(forDates = this instanceof SimpleDateConstraint): string {
    const [rules, pattern, message] = this.given_;
    if (typeof rules === 'string') return rules;
    const hasFlag = (bit: number, rule: string) =>
      typeof rules === 'number' ? bit & rules : rules?.[flagOf(rule)];
    return flaggedRules(hasFlag, forDates, pattern, message);
  }

  /** Called with each rule. A subclass keeps its own rules, and passes the others on. */
  parseConstraint_(rule: string): void {
    this.words_.push(rule);
  }

  /** Such as `{NO_EMPTY: true}`. */
  getFlags(): Record<string, boolean> {
    const flags = this.words_.filter((rule) => /^(no \w+|strict|server)$/.test(rule));
    return Object.fromEntries(flags.map((rule) => [flagOf(rule), true]));
  }

  /** The message for a wrong value. */
  validate(widget: Widget | null, value: unknown): string | undefined {
    return this.rules_.check(value, widget instanceof InputWidget ? widget.constraintContext_() : {});
  }
}

class SimpleDateConstraint extends SimpleConstraint {}
class SimpleLocalTimeConstraint extends SimpleDateConstraint {}

/** Its bounds may change, so they are checked apart from the other rules. */
class SimpleSpinnerConstraint extends SimpleConstraint {
  getMin(): number | undefined {
    return this.rules_.min;
  }

  getMax(): number | undefined {
    return this.rules_.max;
  }

  setMin(min?: number): void {
    this.setBounds_(min, this.getMax());
  }

  setMax(max?: number): void {
    this.setBounds_(this.getMin(), max);
  }

  setBounds_(min?: number, max?: number): void {
    const bounds = `${min == null ? '' : `min ${min}`} ${max == null ? '' : `max ${max}`}`;
    const others = this.toText().replace(PART, (part, _pattern, _flags, rule = '') =>
      /^m(in|ax)/i.test(rule) ? '' : part,
    );
    Object.assign(this.rules_, parseConstraint(`${bounds}, ${others}`), { min, max });
  }
}

class SimpleDoubleSpinnerConstraint extends SimpleSpinnerConstraint {}

const CLASSES = {
  SimpleConstraint,
  SimpleDateConstraint,
  SimpleLocalTimeConstraint,
  SimpleSpinnerConstraint,
  SimpleDoubleSpinnerConstraint,
};

/** False for an instance of an app's subclass, whose checks no text can say. */
export const isPlainConstraint = (given: unknown): given is SimpleConstraint =>
  Object.values(CLASSES).some((each) => Object(given).constructor === each);

const byText = partOf((_input: InputWidget) => new Map<string, SimpleConstraint>());

function constraintFor(input: InputWidget, text: string): SimpleConstraint {
  const isDate = input.spec_.properties.get('value')?.type === 'date';
  const Kind = isDate
    ? SimpleDateConstraint
    : input.spec_.properties.has('step')
      ? SimpleSpinnerConstraint
      : SimpleConstraint;
  const known = byText(input).get(text) ?? new Kind(text);
  byText(input).clear();
  byText(input).set(text, known);
  return known;
}

export function addConstraints(): void {
  Object.assign(ensurePackage('zul.inp'), CLASSES);
  const input = InputWidget.prototype;
  const validate = replaceMethod(input, 'validate_', (self, value): string | undefined => {
    const text = self._constraint;
    return text && typeof text === 'string'
      ? constraintFor(self, text).validate(self, value)
      : validate(self, value);
  });
  const setConstraint = replaceMethod(input, 'setConstraint', (self, given, options): InputWidget => {
    setConstraint(self, given, options);
    return given instanceof ZkObject ? Object.assign(self, { _constraint: given }) : self;
  });
  const showError = replaceMethod(
    input,
    'showError_',
    (self, text): ReturnType<InputWidget['showError_']> => {
      const constraint = Object(self._constraint);
      const { showCustomError } = membersOf(constraint);
      if (!isMethod(showCustomError)) return showError(self, text);
      showCustomError.call(constraint, self, text);
      return { destroy: () => void showCustomError.call(constraint, self, null) };
    },
  );
}

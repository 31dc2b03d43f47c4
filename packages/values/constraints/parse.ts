import { didYouMean, getOwn, messageOf, quote, ZfuseError } from '../../protocol/index.js';
import { cached } from '../cache.js';
import type { Constraint } from './constraint.js';
import { daysRule, patternRule, rangeRule, wordRules, type Fields, type Rule } from './rules.js';

const POSITION =
  /^((before|after)_(start|center|end)|(start|end)_(before|center|after)|overlap(_(end|before|after))?|(at|after)_pointer|(top|middle|bottom)_(left|center|right))$/;

/**
 * A pattern or some words, then perhaps a message. A message is in braces, or runs up to a comma that
 * a rule follows, so that most may hold commas as they are.
 */
export const PART =
  /[\s,]*(?:\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/(\w*)\s*|([^\s,][^,:]*))(?::\s*(?:\{(.*?)\}(?=\s*(?:,|$))|(.*?)(?=$|,\s*(?:\/|(?:no \w+|strict|server|[a-z]+_[a-z]+|overlap|(?:min|max|before|after|between)[-+.\d ]+(?:(?:and|min|max)[-+.\d ]+)?)\s*(?:[,:]|$)))))?/gis;

function compile(text: string): Constraint {
  const known = wordRules();
  const fields: Fields = {};
  const rules: { rule: Rule; own?: string }[] = [];
  const refusal = (reason: string) =>
    new ZfuseError('bad-constraint', `constraint ${quote(text)}: ${reason}`);

  for (const [, source, flags, phrase = '', braced, plain] of text.matchAll(PART)) {
    const words = phrase.trim().toLowerCase().replace(/\s+/g, ' ');
    if (source) {
      try {
        rules.push({ rule: patternRule(source, flags ?? '') });
      } catch (error) {
        throw refusal(messageOf(error));
      }
    } else if (POSITION.test(words)) fields.position = words;
    else {
      const rule = getOwn(known, words) ?? daysRule(words) ?? rangeRule(words, fields);
      const advice = () =>
        didYouMean(words, Object.keys(known)) ||
        ' Write one like "no empty", "min 1 max 9", "between 20240101 and 20241231" or "/[a-z]+/".';
      if (!rule) throw refusal(`${quote(words)} is not a rule.${advice()}`);
      if (words === 'no empty') fields.required = true;
      if (words === 'no negative') fields.unsigned = true;
      if (words === 'strict' || words === 'server') fields[words] = true;
      rules.push({ rule });
    }
    // A message serves all rules before it that have none.
    for (const entry of rules) entry.own ||= (braced ?? plain)?.trim();
  }

  return {
    ...fields,
    check(value, context = {}) {
      for (const { rule, own } of rules) {
        const problem = rule(value, context);
        if (problem !== false) return own || problem;
      }
      return undefined;
    },
  };
}

/** Reads a list of rules such as `no empty, /\d+/: Digits only`. Throws `bad-constraint`. */
export const parseConstraint: (text: string) => Constraint = /* @__PURE__ */ cached(compile);

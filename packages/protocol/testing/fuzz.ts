import fc from 'fast-check';
import { expect } from 'vitest';
import { ZfuseError } from '../index.js';

/** Settings of a seeded property. `FUZZ_RUNS` makes it run longer, and `FUZZ_SEED` on other inputs. */
export function fuzzing(numRuns, seed = 1) {
  const { FUZZ_RUNS = numRuns, FUZZ_SEED = seed } = process.env;
  return { numRuns: Number(FUZZ_RUNS), seed: Number(FUZZ_SEED) };
}

const AWKWARD_KEYS = ['__proto__', 'constructor', 'prototype', 'toString', '$ref', '$code', 'length', ''];

/** Texts made of a language's tokens, with stray characters between them. */
export function textsOf(...tokens) {
  const stray = fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constantFrom(...AWKWARD_KEYS));
  return fc.string({ unit: fc.oneof({ arbitrary: fc.constantFrom(...tokens), weight: 8 }, stray) });
}

/** What `JSON.parse` can give, with these words among its keys and strings. */
export function jsonOf(...words) {
  const word = fc.constantFrom(...words, ...AWKWARD_KEYS);
  const number = fc.constantFrom(0, 1, -1, 2, 0.5, 1e21, 2 ** 31, -(2 ** 53));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(word, number, fc.boolean(), fc.constant(null), fc.string()),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.array(fc.tuple(word, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
    ),
  }));
  return value;
}

/** The result of `read`, or `undefined` where it throws our own error. Any other error goes on. */
export function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ZfuseError)) throw error;
    return undefined;
  }
}

const sharedMembers = () =>
  [Object, Object.prototype, Array.prototype, Function.prototype].map(Reflect.ownKeys);

/** Runs `check` on seeded inputs, and fails too where a built-in prototype has gained a member. */
export async function fuzz(inputs, check, runs = 2000) {
  const before = sharedMembers();
  const property = fc.asyncProperty(inputs, async (input) => void (await check(input)));
  await fc.assert(property, fuzzing(runs));
  expect(sharedMembers()).toEqual(before);
}

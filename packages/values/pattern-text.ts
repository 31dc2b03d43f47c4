import { quote, ZfuseError } from '../protocol/index.js';

export const badFormat = (pattern: string, reason: string) =>
  new ZfuseError('bad-format', `format ${quote(pattern)}: ${reason}.`);

/** Splits a Java pattern into characters, and says which are quoted. `''` is a quoted apostrophe. */
export function patternCharacters(pattern: string): [character: string, quoted: boolean][] {
  const characters: [string, boolean][] = [];
  let quoted = false;
  for (const [piece] of pattern.matchAll(/''|./gs)) {
    if (piece === "'") quoted = !quoted;
    else characters.push([piece.charAt(0), quoted || piece === "''"]);
  }
  if (quoted) throw badFormat(pattern, "a quote is not closed. Write '' for an apostrophe");
  return characters;
}

/** Characters that come with pasted text, and look like ordinary ones or like nothing. */

const NAMES: Readonly<Record<string, string>> = {
  '\u00a0': 'a no-break space',
  '\u00ad': 'a soft hyphen',
  '\u200b': 'a zero-width space',
  '\u202f': 'a narrow no-break space',
  '\u3000': 'an ideographic space',
  '\ufeff': 'a byte-order mark',
};

const KINDS: readonly [RegExp, string][] = [
  [/\p{Z}/u, 'a special space'],
  [/[\p{Cc}\p{DI}\u2800]/u, 'an invisible character'],
  [/[\uff00-\uffef]/, 'a full-width character'],
  [/[\p{Pd}−]/u, 'a dash'],
  [/\p{sc=Cyrl}/u, 'a Cyrillic letter'],
  [/\p{sc=Grek}/u, 'a Greek letter'],
];

/** Shows as a space or as nothing, and is not white space to XML. */
export const UNSEEN = /(?![ \t\n])[\p{Z}\p{Cc}\p{DI}\u2800]/u;

/** Full-width forms, and the Cyrillic and Greek letters that look like Latin ones. */
const LOOK_ALIKE = /[\uff01-\uff5eаеорсухіјѕԁАВЕКМНОРСТХІοιΑΒΕΖΗΙΚΜΝΟΡΤΥΧ]/;

/** Where a name that reads as ASCII is not, or -1. A name that is all in another script is left alone. */
export function oddIndexIn(name: string): number {
  if (!/[^ -~]/.test(name)) return -1;
  const unseen = name.search(UNSEEN);
  return unseen < 0 && /[a-z]/i.test(name.replace(/.*:/, '')) ? name.search(LOOK_ALIKE) : unseen;
}

/** Such as `a no-break space (U+00A0)`, for the character at `index`. */
export function describeCharacter(text: string, index: number): string {
  const code = text.codePointAt(index)!;
  const character = String.fromCodePoint(code);
  const name = NAMES[character] ?? KINDS.find(([kind]) => kind.test(character))?.[1] ?? `"${character}"`;
  return `${name} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
}

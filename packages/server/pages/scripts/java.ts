const NOT_JAVA = 'This looks like Java, but scripts are JavaScript';

/** Signs of Java, each with how JavaScript says it. They are tried only on code that has failed. */
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/\bimport\s+(static\s+)?[a-z]\w*(\.[\w*]+)+\s*;/, "the server's classes need no import"],
  [/\bnew\s+\w+(<\w*>)?\s*\(\)\s*\{/, 'for an anonymous class write a function, as in (event) => { … }'],
  [
    /\b(void|int|long|double|boolean|[A-Z]\w*)[ \t]+\w+\s*\([^()]*\)\s*(throws [\w, ]+)?\{/,
    'declare a function with "function name(a, b)"',
  ],
  [
    /\b(int|long|float|double|boolean|char|final|[A-Z]\w*(<[\w<>, ?]*>)?)(\[\])*[ \t]+[a-z]\w*\s*[=;:)]/,
    'declare a variable with let or const, and no type',
  ],
  [/\(\s*(int|long|float|double|[A-Z]\w*)\s*\)\s*\w/, 'leave out the cast'],
  [
    /\b(public|private|protected)\s+\w|\bnew\s+\w+(<[\w<>, ?]*>|\[\]\s*\{)|\)\s*->/,
    'leave out types and modifiers, and write => for ->',
  ],
];

/** Names that are not defined, and methods that are not functions. */
const NAMES: ReadonlyMap<string, string> = new Map([
  ['System', 'use console.log'],
  ['org', "name the server's classes without a package"],
  ['java', "use JavaScript's own classes"],
  ['Integer', 'use Number'],
  ['Double', 'use Number'],
  ['Thread', 'await instead of sleeping'],
  ['ArrayList', 'use an array'],
  ['Arrays', 'use an array'],
  ['HashMap', 'use a Map'],
  ['.equals', 'use ==='],
  ['.length', 'leave out the parentheses'],
  ['.intValue', 'a number needs no conversion'],
]);

export function javaInSource(source: string): string | undefined {
  const advice = SIGNS.find(([sign]) => sign.test(source))?.[1];
  return advice && `${NOT_JAVA}: ${advice}.`;
}

export function javaInName(name: string): string | undefined {
  const advice = NAMES.get(name);
  return advice && `${NOT_JAVA}: ${advice}.`;
}

import { toText } from './expressions/coercion.js';
import type { Scope } from './expressions/tree.js';
import { MarkupError } from './source.js';
import { HOLE, type Text } from './text.js';

/** Code for the browser in which each expression has become a parameter. */
export interface CodeTemplate {
  readonly source: string;
  readonly parameters: readonly string[];
  /** For each parameter, whether it stands inside quotes. */
  readonly quoted: readonly boolean[];
}

/** Comments, texts, regular expressions (a slash where no value ends), and expressions outside all of them. */
const PIECE = new RegExp(
  [
    /\/\/.*|\/\*[^]*?\*\//,
    /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|`(?:[^`\\]|\\[^])*`/,
    /\/(?<=(?:^|[-(,=:[!&|?{;+*%<>~^]|\breturn)\s*\/)(?:\[(?:[^\]\\\n]|\\.)*\]|[^/\\\n[]|\\.)+\//,
    /\uffff/,
  ]
    .map((part) => part.source)
    .join('|'),
  'g',
);

const templates = new WeakMap<Text, CodeTemplate>();

function compile(text: Text): CodeTemplate {
  const { pattern } = text;
  const quoted: boolean[] = [];
  const parameter = (inQuotes: boolean) => `$zk${quoted.push(inQuotes) - 1}`;
  const source = pattern.replace(PIECE, (piece, offset: number) => {
    if (!piece.includes(HOLE)) return piece;
    const before = pattern.slice(Math.max(0, offset - 80), offset);
    const after = pattern.slice(offset + piece.length, offset + piece.length + 80);
    if (/^\/[/*]/.test(piece)) return piece.replaceAll(HOLE, () => parameter(true));
    if (piece[0] === '`') return piece.replaceAll(HOLE, () => `\${${parameter(true)}}`);
    if (
      piece[0] === '/' ||
      (piece === HOLE && (/([\w$]|[^.]\.)$/.test(before) || /^[\w$\uffff]/.test(after)))
    ) {
      const problem =
        'In client code an expression is a value, so it cannot be part of a name or a regular expression. ' +
        `Put it in quotes, as in object['\${key}'].`;
      throw new MarkupError('bad-markup', text, problem);
    }
    if (piece === HOLE) return parameter(false);
    const mark = piece.charAt(0);
    const joined = `''.concat(${piece.replaceAll(HOLE, () => `${mark}, ${parameter(true)}, ${mark}`)})`;
    return /[{,]\s*$/.test(before) && /^\s*:/.test(after) ? `[${joined}]` : joined;
  });
  return { source, parameters: quoted.map((_, index) => `$zk${index}`), quoted };
}

export function codeTemplateOf(text: Text): CodeTemplate {
  let template = templates.get(text);
  if (!template) templates.set(text, (template = compile(text)));
  return template;
}

/** Outside quotes, text that spells JSON stands for that data, as it would if it were pasted into the code. */
function unquoted(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** The code is the same for every evaluation, and the values stay data: none can break out of its place. */
export function fillCode(text: Text, scope: Scope) {
  const { source, parameters, quoted } = codeTemplateOf(text);
  const args = text.expressions.map((expression, index) =>
    (quoted[index] ? toText : unquoted)(expression.evaluate(scope)),
  );
  return { source, parameters, args };
}

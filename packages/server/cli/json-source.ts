import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { MarkupError, type Source } from '../../zuml/index.js';

/** A value in a JSON file, with its place. */
export interface Located {
  readonly offset: number;
  readonly value: unknown;
  /** Of a list. */
  readonly items?: readonly Located[];
  /** Of an object. An entry's place is that of its key. */
  readonly entries?: ReadonlyMap<string, Located>;
}

/** Words a syntax error for people. `before` and `rest` are the text on either side of it. */
function problemAt(code: string, before: string, rest: string): [problem: string, back?: number] {
  const word = /^(NaN|-?Infinity|undefined)\b/.exec(rest)?.[0];
  const comma = /^[\]},]/.test(rest) && /,\s*$/.exec(before);
  if (!rest.trim()) return ['it ends too soon.'];
  if (comma) return ['a comma has no value after it.', comma[0].length];
  if (word) return [`it has no ${word}. Write null, or leave the entry out.`];
  if (code === 'InvalidCommentToken') return ['it has no comments.'];
  if (code === 'EndOfFileExpected') return ['expected the end of the file.'];
  if (rest.startsWith('```')) return ['remove the lines of backticks around it.'];
  if (/^[“”„‘’]/.test(rest)) return ['use straight double quotes.'];
  if (/^[\s\p{Cf}]/u.test(rest)) return ['this is not an ordinary space.'];
  if (code === 'InvalidSymbol' && /^['A-Za-z_$]/.test(rest)) return ['put text and keys in double quotes.'];
  if (code === 'PropertyNameExpected') return ['expected a key in double quotes.'];
  if (/^(InvalidCharacter|InvalidEscapeCharacter|InvalidUnicode|UnexpectedEndOfString)$/.test(code))
    return ['this text has a line break, a tab or a wrong escape, or lacks its closing quote.'];
  return [
    code === 'ValueExpected'
      ? 'expected a value.'
      : 'this is not expected here. Is a comma or a quote missing?',
  ];
}

/** Reads strict JSON with the place of each value and each fault, which `JSON.parse` does not tell. */
export function parseJson(source: Source): Located {
  const { text } = source;
  const fail = (offset: number, problem: string): never => {
    throw new MarkupError('json-syntax', { source, offset }, `This is not valid JSON: ${problem}`);
  };

  function locate(node: Node): Located {
    const { offset, children = [] } = node;
    if (node.type === 'array') {
      const items = children.map(locate);
      return { offset, items, value: items.map(({ value }) => value) };
    }
    if (node.type !== 'object') return { offset, value: node.value };
    const entries = new Map<string, Located>();
    for (const { children: [key, value] = [] } of children) {
      if (!key || !value) continue;
      if (entries.has(key.value))
        fail(key.offset, `the key "${key.value}" is given twice, and the first would be lost.`);
      entries.set(key.value, { ...locate(value), offset: key.offset });
    }
    return {
      offset,
      entries,
      value: Object.fromEntries([...entries].map(([key, { value }]) => [key, value])),
    };
  }

  const errors: ParseError[] = [];
  try {
    const top = parseTree(text, errors, { disallowComments: true });
    if (top && !errors.length) return locate(top);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return fail(0, 'it nests too deeply.');
  }
  const { offset = 0, error } = errors[0] ?? {};
  const code = error ? printParseErrorCode(error) : '';
  const [problem, back = 0] = problemAt(code, text.slice(0, offset), text.slice(offset));
  return fail(offset - back, problem);
}

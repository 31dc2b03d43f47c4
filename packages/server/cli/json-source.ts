import { parseExpressionAt, type AnyNode } from 'acorn';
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

const TRAILING_COMMA = /\s*,/y;

/** For what JavaScript takes as a value, and JSON does not. */
function adviceFor(written: string): string {
  if (/^(NaN|-?Infinity|undefined)$/.test(written))
    return `it has no ${written}. Write null, or leave the entry out.`;
  if (written.startsWith('```')) return 'remove the lines of backticks around it.';
  return /^['A-Za-z_$]/.test(written) ? 'put text and keys in double quotes.' : 'expected a value.';
}

/** Reads JSON through a JavaScript parser, since `JSON.parse` tells neither where a value is nor, mostly, a fault. */
export function parseJson(source: Source): Located {
  const { text } = source;
  const fail = (offset: number, problem: string): never => {
    throw new MarkupError('json-syntax', { source, offset }, `This is not valid JSON: ${problem}`);
  };

  function scalar({ start, end }: AnyNode): unknown {
    try {
      return JSON.parse(text.slice(start, end));
    } catch {
      return fail(start, adviceFor(text.slice(start, end)));
    }
  }

  function locate(node: AnyNode): Located {
    const offset = node.start;
    if (node.type !== 'ArrayExpression' && node.type !== 'ObjectExpression')
      return { offset, value: scalar(node) };
    const parts = node.type === 'ArrayExpression' ? node.elements : node.properties;
    TRAILING_COMMA.lastIndex = parts.at(-1)?.end ?? offset + 1;
    if (parts.includes(null as never) || TRAILING_COMMA.test(text))
      fail(Math.max(offset, TRAILING_COMMA.lastIndex - 1), 'a comma has no value after it.');
    if (node.type === 'ArrayExpression') {
      const items = node.elements.map((element) => locate(element!));
      return { offset, items, value: items.map(({ value }) => value) };
    }
    const entries = new Map<string, Located>();
    for (const entry of node.properties) {
      const key = entry.type === 'Property' && scalar(entry.key);
      if (entry.type !== 'Property' || typeof key !== 'string')
        return fail(entry.start, 'expected a key in double quotes.');
      if (entries.has(key))
        fail(entry.start, `the key "${key}" is given twice, and the first would be lost.`);
      entries.set(key, { ...locate(entry.value), offset: entry.start });
    }
    return {
      offset,
      entries,
      value: Object.fromEntries([...entries].map(([key, { value }]) => [key, value])),
    };
  }

  let top: AnyNode;
  try {
    const onComment = (_block: boolean, _text: string, start: number) => fail(start, 'it has no comments.');
    top = parseExpressionAt(text, 0, { ecmaVersion: 'latest', onComment });
  } catch (error) {
    const { pos } = error as { pos?: number };
    if (pos === undefined) throw error;
    if (/[“”„‘’]/.test(text[pos] ?? '')) fail(pos, 'use straight double quotes.');
    return fail(
      pos,
      text.slice(pos).trim()
        ? 'this is not expected here. Is a comma or a quote missing?'
        : 'it ends too soon.',
    );
  }
  const located = locate(top);
  try {
    JSON.parse(text);
  } catch {
    const odd = text
      .replace(/"(?:[^"\\]|\\.)*"/g, (quoted) => ' '.repeat(quoted.length))
      .search(/[^ -~\t\n]/);
    if (odd >= 0) fail(odd, 'this is not an ordinary space.');
    fail(top.end + Math.max(0, text.slice(top.end).search(/\S/)), 'expected the end of the file.');
  }
  return located;
}

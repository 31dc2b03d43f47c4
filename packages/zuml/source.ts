import { messageOf, ZfuseError } from '../protocol/index.js';

/** The text of a file, with every kind of line end made `\n`. */
export class Source {
  readonly text: string;
  private lineStarts: number[] | undefined;

  constructor(
    readonly name: string,
    text: string,
  ) {
    this.text = text.replace(/^\ufeff+/, '').replace(/\r\r\n|\r\n?/g, '\n');
  }

  /** Both count from 1. */
  positionOf(offset: number): { line: number; column: number } {
    const starts = this.starts();
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  offsetOf(line: number, column: number): number {
    return Math.min((this.starts()[line - 1] ?? Infinity) + column - 1, this.text.length);
  }

  private starts(): number[] {
    return (this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)]);
  }
}

export interface Place {
  readonly source: Source;
  readonly offset: number;
}

const NOT_TEXT = /<!\[CDATA\[|\]\]>|<!--[^]*?-->/y;
const ENTITY = /&#?\w+;/y;

/** Where the character at `index` of a text was written, given that entities and CDATA marks took more room. */
export function placeWithin({ source, offset }: Place, index: number): Place {
  let literal = false;
  for (let left = index; offset < source.text.length;) {
    NOT_TEXT.lastIndex = ENTITY.lastIndex = offset;
    const mark = NOT_TEXT.exec(source.text)?.[0];
    if (mark && literal === (mark === ']]>')) {
      literal = mark.endsWith('[');
      offset += mark.length;
    } else if (left-- > 0) offset = !literal && ENTITY.test(source.text) ? ENTITY.lastIndex : offset + 1;
    else break;
  }
  return { source, offset };
}

const SHOWN_AROUND = 70;

function excerpt({ source: { text }, offset }: Place, line: number): string {
  const before = text.slice(Math.max(0, offset - SHOWN_AROUND), offset).replace(/^[^]*\n/, '');
  const after = text.slice(offset, offset + SHOWN_AROUND).replace(/\n[^]*/, '');
  const shown = (before + after).replace(/\p{Cc}/gu, ' ');
  return `  ${line} | ${shown}\n  ${' '.repeat(String(line).length)} | ${' '.repeat(before.length)}^`;
}

/** An error in a file. Its message starts with `file:line:column:` and ends with the line. */
export class MarkupError extends ZfuseError {
  readonly file: string;
  readonly line: number;
  readonly column: number;

  constructor(code: string, place: Place, problem: string, options?: ErrorOptions) {
    const { line, column } = place.source.positionOf(place.offset);
    super(code, `${place.source.name}:${line}:${column}: ${problem}\n${excerpt(place, line)}`, options);
    this.file = place.source.name;
    this.line = line;
    this.column = column;
  }
}

/** Gives an error a place, unless it has one. */
export function placed(error: unknown, place: Place): MarkupError {
  if (error instanceof MarkupError) return error;
  // By name, since in the browser the parser and the core are separate scripts, each with its own class.
  const hasCode = error instanceof Error && error.name === 'ZfuseError' && 'code' in error;
  const code = hasCode ? String(error.code) : 'page-failed';
  return new MarkupError(code, place, messageOf(error), { cause: error });
}

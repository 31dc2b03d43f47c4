import { characterEntitiesHtml4 } from 'character-entities-html4';
import { SaxesParser } from 'saxes';
import { didYouMean } from '../protocol/index.js';
import { describeCharacter, oddIndexIn, UNSEEN } from './odd-characters.js';
import { MarkupError, type Place, type Source } from './source.js';

/** Characters with their entities and CDATA marks resolved, and the place of the first. */
export interface XmlText extends Place {
  text: string;
  /** Of an attribute's value: with spaces for the line breaks and tabs that are not written as entities. */
  oneLine?: string;
}

export interface XmlAttribute extends Place {
  readonly name: string;
  /** Unlike XML's, it keeps its line breaks: they end comments and statements in code. */
  readonly value: XmlText;
}

export interface XmlElement extends Place {
  readonly name: string;
  readonly attributes: readonly XmlAttribute[];
  readonly children: (XmlElement | XmlText)[];
}

/** A processing instruction, as an element without children. */
export interface XmlInstruction extends XmlElement {
  /** Where it holds something other than `name="value"` pairs. */
  readonly malformed?: Place;
}

export interface XmlDocument {
  /** A page may have several roots. */
  readonly roots: (XmlElement | XmlText)[];
  readonly instructions: XmlInstruction[];
  readonly warnings: MarkupError[];
}

const ENTITIES: Record<string, string> = Object.assign(Object.create(null), characterEntitiesHtml4, {
  apos: "'",
});
const ATTRIBUTE = /(\s*)([^\s=<>"']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const PROLOG_PART = /\s+|<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE[^>[]*(\[[^]*?\]\s*)?>/iy;
const AMPERSAND =
  /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|&(?!#\d+;|#x[\da-fA-F]+;)(?:(\w+);)?/g;
const LONGEST_NAME = 100;
const IN_CODE = 'or put code inside <![CDATA[ … ]]>';

function resolveEntities(text: string): string {
  return text.replace(/&(?:#(x[\da-fA-F]+|\d+)|(\w+));/g, (whole, number?: string, name?: string) => {
    if (name) return ENTITIES[name] ?? whole;
    const code = Number(`0${number}`);
    return code < 0xfffe || (code > 0xffff && code <= 0x10ffff) ? String.fromCodePoint(code) : whole;
  });
}

/** Reads `name="value"` pairs from `start` on. Returns them, and the offset after the last. */
function readAttributes(source: Source, start: number, end: number): [XmlAttribute[], number] {
  const attributes: XmlAttribute[] = [];
  const text = source.text.slice(start, end);
  let next = (ATTRIBUTE.lastIndex = 0);
  for (let match; (match = ATTRIBUTE.exec(text)); next = ATTRIBUTE.lastIndex) {
    const [, space = '', name = '', inDouble, inSingle = ''] = match;
    const written = inDouble ?? inSingle;
    const offset = start + ATTRIBUTE.lastIndex - written.length - 1;
    const oneLine = resolveEntities(written.replace(/[\n\t]/g, ' '));
    const value = { source, offset, text: resolveEntities(written), oneLine };
    attributes.push({ source, offset: start + next + space.length, name, value });
  }
  return [attributes, start + next];
}

/** Blanks the XML declaration and the DOCTYPE. So no DTD is ever read, and blank lines may come first. */
function withoutProlog(source: Source): string {
  let prolog = '';
  for (let part; (PROLOG_PART.lastIndex = prolog.length), (part = PROLOG_PART.exec(source.text));) {
    if (part[1]?.includes('<!ENTITY')) {
      const problem = 'Entities cannot be declared. Use <custom-attributes> or a message bundle.';
      throw new MarkupError('markup-syntax', { source, offset: prolog.length }, problem);
    }
    prolog += /^<(\?xml\s|!DOCTYPE)/i.test(part[0]) ? ' '.repeat(part[0].length) : part[0];
  }
  return prolog + source.text.slice(prolog.length);
}

/** The parser would notice these only at the next semicolon, which may be far away. */
function checkAmpersands(source: Source, text: string): void {
  for (const { 0: found, 1: name, index: offset } of text.matchAll(AMPERSAND)) {
    if (found[0] !== '&' || (name && name in ENTITIES)) continue;
    const problem = name
      ? `${found} is not a known entity.${didYouMean(name, Object.keys(ENTITIES), (near) => `&${near};`)}`
      : `A bare & is not allowed. Write &amp;, ${IN_CODE}.`;
    throw new MarkupError('markup-syntax', { source, offset }, problem);
  }
}

const oddCharacter = (text: string, index: number) =>
  `Here is ${describeCharacter(text, index)}. Delete it, or type the plain character in its place.`;

function checkName({ source, offset }: Place, name: string): void {
  const index = oddIndexIn(name);
  if (index >= 0)
    throw new MarkupError('markup-syntax', { source, offset: offset + index }, oddCharacter(name, index));
}

const KEEPS_SPACE = /(^|:)(pre|textarea|html|zscript|script|style|attribute)$/;

/** Text that looks blank, and would still become a label. */
const isUnseenSpace = (text: string) => UNSEEN.test(text) && !text.split(UNSEEN).join('').trim();

function indentationWarning({ source, offset }: Place, text: string): MarkupError {
  const index = text.search(UNSEEN);
  const problem = `Here is ${describeCharacter(text, index)}, which is read as indentation. Use plain spaces, or an entity such as &nbsp; for one that is to show.`;
  return new MarkupError('odd-space', { source, offset: offset + index }, problem);
}

function explain(message: string, text: string, offset: number): string {
  const character = text[offset];
  const problem = `This is not well-formed XML: ${message.replace(/^\d+:\d+: /, '')}`;
  if (character && '“”‘’„'.includes(character)) return `${problem} Use straight quotes around a value.`;
  if (character && /[^ -~\t\n]/.test(character)) return `${problem} ${oddCharacter(text, offset)}`;
  const isLessThan = character === '<' || message.includes('character in tag name');
  return isLessThan ? `${problem} For a < that starts no tag write &lt;, ${IN_CODE}.` : problem;
}

export function parseXml(source: Source, mostLevels: number): XmlDocument {
  const text = withoutProlog(source);
  checkAmpersands(source, text);
  const document: XmlDocument = { roots: [], instructions: [], warnings: [] };
  const open: XmlElement[] = [];
  let closed: XmlElement | undefined;
  const siblings = () => open.at(-1)?.children ?? document.roots;
  const fail = (offset: number, problem: string): never => {
    throw new MarkupError('markup-syntax', { source, offset }, problem);
  };
  const parser = new SaxesParser({ fragment: true });
  /** Where the latest tag or instruction ended. */
  let end = 0;
  const addText = (characters: string) => {
    const last = siblings().at(-1);
    if (last && 'text' in last) last.text += characters;
    else siblings().push({ source, offset: end, text: characters });
  };

  parser.ENTITIES = ENTITIES;
  parser.on('text', (characters) => {
    const offset = isUnseenSpace(characters) ? text.indexOf(characters, end) : -1;
    // Between two tags on one line it is content, and so is an entity such as `&nbsp;`.
    const isIndentation =
      offset >= 0 &&
      offset < parser.position &&
      (!open.length || characters.includes('\n')) &&
      !open.some(({ name }) => KEEPS_SPACE.test(name));
    if (isIndentation) document.warnings.push(indentationWarning({ source, offset }, characters));
    addText(isIndentation ? characters.replace(/[^\n]/gu, ' ') : characters);
  });
  parser.on('cdata', addText);
  parser.on('opentag', ({ name }) => {
    end = parser.position;
    const offset = text.lastIndexOf('<', end - 1);
    if (open.length >= mostLevels)
      fail(offset, `Elements nest more than ${mostLevels} levels deep (limits.markupDepth).`);
    const [attributes] = readAttributes(source, offset + name.length + 1, end);
    checkName({ source, offset: offset + 1 }, name);
    for (const attribute of attributes) checkName(attribute, attribute.name);
    const element = { source, offset, name, attributes, children: [] };
    siblings().push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    closed = open.pop();
    end = parser.position;
  });
  parser.on('processinginstruction', ({ target: name, body }) => {
    end = parser.position;
    const offset = text.lastIndexOf(`<?${name}`, end - body.length - 2);
    const [attributes, rest] = readAttributes(source, offset + name.length + 2, end - 2);
    checkName({ source, offset: offset + 2 }, name);
    for (const attribute of attributes) checkName(attribute, attribute.name);
    const malformed = text.slice(rest, end - 2).trim() ? { source, offset: rest } : undefined;
    document.instructions.push({ source, offset, name, attributes, children: [], malformed });
  });
  parser.on('error', ({ message }) => {
    const last = Math.max(0, Math.min(parser.position, text.length) - 1);
    const offset = /[\udc00-\udfff]/.test(text[last] ?? '') ? last - 1 : last;
    const unclosed = message.includes('unclosed tag') ? open.at(-1) : undefined;
    if (unclosed) fail(unclosed.offset, `<${unclosed.name}> is never closed.`);
    if (closed && message.includes('unexpected close tag')) {
      const start = text.lastIndexOf('<', offset);
      checkName({ source, offset: start }, text.slice(start, offset));
      const { line } = source.positionOf(closed.offset);
      fail(start, `Expected </${closed.name}>, to close the element of line ${line}.`);
    }
    // XML allows some odd characters in a name, and trips only over what follows.
    const name = /[^ \t\n<>"'=]*$/.exec(text.slice(Math.max(0, offset - LONGEST_NAME), offset))?.[0] ?? '';
    checkName({ source, offset: offset - name.length }, name);
    fail(offset, explain(message, text, offset));
  });
  parser.write(text).close();
  return document;
}

import { MarkupError, Source } from './source.js';

/** Browsers and Node both have it, but the language's own types do not. */
declare const TextDecoder: new (label: string) => {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
};

const DECLARED = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']\s*([^"'\s]+)/i;
const SAVE_AS_UTF8 = 'Save the file as UTF-8';

/** Bytes as text in a named encoding. */
export function decodeText(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, some releases of Node read windows-1252 as ISO 8859-1 and lose the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The encoding that a byte-order mark shows, or the zero bytes of a first character in ASCII. */
function evidentEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  return undefined;
}

/** Where the bytes first break the encoding's rules, or -1. In UTF-8, U+FFFD may also be there on purpose. */
function firstDamage(text: string, bytes: Uint8Array, encoding: string): number {
  const index = text.indexOf('\ufffd');
  if (index < 0 || encoding !== 'utf-8') return index;
  const written = bytes.filter(
    (byte, at) => byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd,
  );
  return written.length === text.split('\ufffd').length - 1 ? -1 : index;
}

/**
 * Reads a file as its byte-order mark or its XML declaration says, and otherwise as UTF-8. It never guesses a
 * code page: a wrong guess would show users the wrong letters.
 */
export function decode(bytes: Uint8Array, name: string): Source {
  const start = decodeText(bytes.subarray(0, 1024), 'latin1');
  const refusal = (problem: string, source = new Source(name, start), offset = 0) =>
    new MarkupError('bad-encoding', { source, offset }, problem);

  const evident = evidentEncoding(bytes);
  if (evident === 'utf-32')
    throw refusal(`This is UTF-32, or not text. ${SAVE_AS_UTF8}.`, new Source(name, ''));
  const declared = DECLARED.exec(start)?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  let encoding = evident ?? (!declared || /^(utf|(us-)?ascii)/i.test(declared) ? 'utf-8' : declared);
  try {
    encoding = new TextDecoder(encoding).encoding;
  } catch {
    throw refusal(`The encoding "${declared}" is not known. ${SAVE_AS_UTF8}, and declare that.`);
  }

  if (/^(windows|iso-8859)/.test(encoding) && bytes.some((byte) => byte > 0x7f)) {
    if (!decodeText(bytes, 'utf-8').includes('\ufffd'))
      throw refusal(`The file declares ${declared}, but its bytes are UTF-8. Declare encoding="UTF-8".`);
  }
  // Old Windows tools end a file with Ctrl-Z.
  const text = decodeText(bytes, encoding);
  const source = new Source(name, text.endsWith('\x1a') ? text.slice(0, -1) : text);
  const damage = firstDamage(source.text, bytes, encoding);
  if (damage < 0) return source;
  const declare = /^\s*</.test(text)
    ? ', or name its encoding, as in <?xml version="1.0" encoding="windows-1252"?>'
    : '';
  throw refusal(`This is not valid ${encoding.toUpperCase()}. ${SAVE_AS_UTF8}${declare}.`, source, damage);
}

import { MarkupError, type Source } from './source.js';

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', f: '\f' };
const ENTRY = /^((?:[^\s=:\\]|\\.)+)\s*[=:]?\s*([^]*)$/;

/** Keeps other backslashes, which ZK's bundles allow in paths and before `${`. */
function unescape(text: string): string {
  return text.replace(
    /\\(?:u([\da-fA-F]{4})|([ntrf])|([\\=:#!\s]))/g,
    (_, code?: string, letter: string = '', itself?: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (itself ?? ESCAPES[letter] ?? letter),
  );
}

/** A backslash that is not itself escaped. */
const endsInEscape = (text: string) => /(?<!\\)(\\\\)*\\$/.test(text);

/** Keeps a last space that is escaped. */
function trimEnd(line: string): string {
  const trimmed = line.trimEnd();
  return endsInEscape(trimmed) ? line.slice(0, trimmed.length + 1) : trimmed;
}

/**
 * Reads a message bundle: Java's `key=value` lines, with ZK's blocks. `key={` starts a text of several lines,
 * `prefix.={` starts a group of keys, and `}` on a line of its own ends either.
 */
export function parseBundle(source: Source): Map<string, string> {
  const entries = new Map<string, string>();
  const lines = source.text.split('\n');
  const groups: { prefix: string; line: number }[] = [];
  const fail = (line: number, problem: string): never => {
    throw new MarkupError('bad-bundle', { source, offset: source.offsetOf(line + 1, 1) }, problem);
  };
  for (let index = 0; index < lines.length; index++) {
    const first = index;
    let line = lines[index]?.trimStart() ?? '';
    if (!line || /^[#!]/.test(line) || (line.trimEnd() === '}' && groups.pop())) continue;
    while (endsInEscape(line)) line = line.slice(0, -1) + (lines[++index] ?? '').trimStart();
    line = trimEnd(line);
    if (!line) continue;
    const [, name = '', value = ''] = ENTRY.exec(line) ?? fail(first, 'Expected key=value.');
    const key = (groups.at(-1)?.prefix ?? '') + unescape(name);
    if (value !== '{') entries.set(key, unescape(value));
    else if (key.endsWith('.')) groups.push({ prefix: key, line: first });
    else {
      const start = index + 1;
      while (lines[++index]?.trim() !== '}')
        if (index >= lines.length) fail(first, 'This { is never closed.');
      entries.set(
        key,
        lines
          .slice(start, index)
          .map((each) => each.trimEnd())
          .join('\n'),
      );
    }
  }
  if (groups[0]) fail(groups[0].line, 'This { is never closed.');
  return entries;
}

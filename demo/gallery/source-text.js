const TOKENS = {
  markup: /(?<comment><!--[^]*?-->)|(?<tag>(?<=<[/?]?)[\w:]+)|(?<key>[\w:-]+(?=="))|(?<value>(?<==)"[^"]*")/g,
  json: /(?<key>"(?:[^"\\]|\\.)*"(?=:))|(?<tag>(?<="widget": )"[^"]*")|(?<value>"(?:[^"\\]|\\.)*"|[\w.-]+)/g,
};

const span = (className, textContent) =>
  Object.assign(document.createElement('span'), { className, textContent });

function colouredLine(form, text) {
  const line = span('line', '');
  line.style.setProperty('--indent', `${text.search(/[^ ]|$/)}ch`);
  let done = 0;
  for (const { 0: token, index, groups } of text.matchAll(TOKENS[form])) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    line.append(text.slice(done, index), span(kind, token));
    done = index + token.length;
  }
  line.append(text.slice(done), '\n');
  return line;
}

/** Puts `text` into `element`, coloured as `markup` or `json`. */
export function showSource(element, form, text) {
  element.replaceChildren(...text.split('\n').map((line) => colouredLine(form, line)));
}

/** JSON in which whatever fits takes one line. */
export function jsonText(value, lineLength = 60, indent = '') {
  if (typeof value !== 'object' || !value) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const parts = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(
      ([key, item]) => (isList ? '' : `${JSON.stringify(key)}: `) + jsonText(item, lineLength, `${indent}  `),
    );
  const [open, close] = isList ? '[]' : '{}';
  const line = open + parts.join(', ') + close;
  if (indent.length + line.length <= lineLength) return line;
  return `${open}\n${parts.map((part) => `${indent}  ${part}`).join(',\n')}\n${indent}${close}`;
}

/** The statements of a listener, as they were written. */
export const bodyOf = (listener) =>
  String(listener)
    .replace(/^function \(\w*\) \{\n([^]*)\n\}$/, '$1')
    .trim();

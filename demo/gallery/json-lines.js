const TOKEN = /[ \t\r\n]*(?:("(?:[^"\\\n]|\\.)*"|[\w.+-]+|[^])|$)/y;

/**
 * The line of each value in a JSON text, by a path such as `roots[0].children[2].label`, in which `top` names the whole.
 * A mistake throws with its line, which `JSON.parse` does not give in every browser.
 */
export function linesOfJson(text, top) {
  const lines = new Map();
  let [token, end, line] = ['', 0, 1];

  function advance() {
    TOKEN.lastIndex = end;
    const [whole, found = ''] = TOKEN.exec(text);
    if (found) line += whole.split('\n').length - 1;
    [token, end] = [found, end + whole.length];
  }

  function expected(what) {
    const code = token.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    const found = !token ? 'the end' : /^[!-~]/.test(token) ? token : `the character U+${code}`;
    const column = end - token.length - text.lastIndexOf('\n', end - token.length - 1);
    throw new SyntaxError(`json:${line}:${column}: Expected ${what}, but found ${found}.`);
  }

  function scalar(what) {
    try {
      const value = JSON.parse(token);
      advance();
      return value;
    } catch {
      return expected(what);
    }
  }

  function entry(path) {
    const what = 'a key in double quotes';
    const key = token[0] === '"' ? scalar(what) : expected(what);
    if (token !== ':') expected('a colon');
    advance();
    value(path ? `${path}.${key}` : key);
  }

  function value(path) {
    lines.set(path, line);
    const close = { '{': '}', '[': ']' }[token];
    if (!/^[{[]$/.test(token)) return void scalar('a value (text goes in double quotes)');
    advance();
    for (let index = 0; token !== close; index++) {
      if (index && token !== ',') expected(`a comma or ${close}`);
      if (index) advance();
      if (close === '}') entry(path);
      else value(`${path}[${index}]`);
    }
    advance();
  }

  advance();
  value(top);
  if (token) expected('the end');
  return lines;
}

/** Reads the `$id` and `@name` parts of a selector, and leaves all else to jQuery. */

export const WIDGET_PSEUDO = 'zk-widget';

const STRING = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`;
const ATTRIBUTE = String.raw`\[(?:${STRING}|[^\]"'])*\]`;
const NAME = String.raw`[\w\u0080-\uffff-]+`;
const OPAQUE = String.raw`\\.|${STRING}|${ATTRIBUTE}|:contains\((?:${STRING}|[^)"'])*\)`;

const WIDGET_PART = new RegExp(
  String.raw`${OPAQUE}|(\$${NAME}|@${NAME}(?:\[\s*\w+\s*=(?:${STRING}|[^\]"'])*\])*)`,
  'g',
);
const TOKEN = new RegExp(String.raw`${OPAQUE}|\s*[,>+~]\s*|\s+|[^]`, 'g');
const PROPERTY = new RegExp(String.raw`\[\s*(\w+)\s*=\s*(${STRING}|[^\]]*?)\s*\]`, 'g');
const LONE_ID = new RegExp(String.raw`^\$${NAME}$`);
const POSITIONAL = /^:(eq|gt|lt|nth|first|last|even|odd)(?![\w-])/;

export interface WidgetTest {
  kind: '$' | '@';
  name: string;
  properties: [name: string, value: string][];
}

/** One compound selector, and how it relates to the one before. */
export interface Step {
  combinator: string;
  compound: string;
  /** The rest of the compound from its first `:eq()` or the like, which applies to the whole set. */
  positional: string;
  widget?: WidgetTest;
}

const encode = (part: string) =>
  `:${WIDGET_PSEUDO}(${[...part].map((each) => each.codePointAt(0)).join('-')})`;

/** Writes each widget part as a pseudo-class that jQuery can parse. Returns the same string if there is none. */
export function translate(selector: string): string {
  return /[$@]/.test(selector)
    ? selector.replace(WIDGET_PART, (all, part) => (part ? encode(part) : all))
    : selector;
}

/** Reads the argument of the pseudo-class. */
export function widgetTest(argument: string): WidgetTest {
  const part = String.fromCodePoint(...argument.split('-').map((code) => +code % 0x110000 || 0));
  const unquoted = (value: string) => value.replace(/^(["'])(.*)\1$/s, '$2').replace(/\\(.)/g, '$1');
  return {
    kind: part[0] === '$' ? '$' : '@',
    name: part.slice(1).replace(/\[.*/s, ''),
    properties: [...part.matchAll(PROPERTY)].map(([, name = '', value = '']) => [name, unquoted(value)]),
  };
}

/** The step of a selector that is one `$id`. The index alone answers it, so jQuery need not compile each id. */
export function loneIdStep(selector: string): Step | undefined {
  if (!LONE_ID.test(selector)) return undefined;
  const widget: WidgetTest = { kind: '$', name: selector.slice(1), properties: [] };
  return { combinator: '', compound: '', positional: '', widget };
}

/** Splits a translated selector at its commas, and each alternative at its combinators. */
export function stepsOf(selector: string): Step[][] {
  const fresh = (combinator = ''): Step => ({ combinator, compound: '', positional: '' });
  const text = selector.trim();
  let step = fresh();
  const groups = [[step]];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const separator = token.trim();
    if (!depth && /^[,>+~]?$/.test(separator)) {
      if (separator === ',') groups.push([(step = fresh())]);
      else if (step.compound || step.positional) groups.at(-1)?.push((step = fresh(separator)));
      else step.combinator = separator;
      continue;
    }
    const rest = !depth && token === ':' ? text.slice(index) : '';
    const argument = rest.startsWith(`:${WIDGET_PSEUDO}(`) && /[\d-]+(?=\))/.exec(rest)?.[0];
    if (argument && !step.positional) step.widget ??= widgetTest(argument);
    step[step.positional || POSITIONAL.test(rest) ? 'positional' : 'compound'] += token;
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
  }
  return groups;
}

import type { ResolvedSpec } from '../../catalog/index.js';
import { quote, ZfuseError } from '../../protocol/index.js';

/** What a selector reads of a component. */
export interface Selectable {
  readonly spec: ResolvedSpec;
  readonly _id: string;
  readonly _sclass: string;
  readonly _zclass: string;
  readonly parent: Selectable | null;
  readonly firstChild: Selectable | null;
  readonly previousSibling: Selectable | null;
  readonly nextSibling: Selectable | null;
  /** @internal */
  heldValueOf(name: string): unknown;
}

type Test = (component: Selectable) => boolean;

/** One compound of a selector, with how it relates to the one on its left. */
export interface Compound {
  combinator: ' ' | '>' | '+' | '~';
  tests: Test[];
}

const PART =
  /(?<sign>[#.$@]?)(?<name>[\p{L}\d_-]+)|\*|\[\s*(?<property>\w+)\s*(?:(?<operator>[\^$*]?=)\s*(?:"(?<double>[^"]*)"|'(?<single>[^']*)'|(?<bare>[^\]\s]*))\s*)?\]|:(?<pseudo>[\w-]+)(?:\((?<argument>[^)]*)\))?|\s*(?<link>[>+~,])\s*|\s+/uy;

const COMPARISONS: Record<string, (actual: string, wanted: string) => boolean> = {
  '=': (actual, wanted) => actual === wanted,
  '^=': (actual, wanted) => actual.startsWith(wanted),
  '$=': (actual, wanted) => actual.endsWith(wanted),
  '*=': (actual, wanted) => actual.includes(wanted),
};

function nth(formula: string, toward: 'previousSibling' | 'nextSibling'): Test | undefined {
  const text = formula
    .replace(/\s/g, '')
    .replace(/^odd$/, '2n+1')
    .replace(/^even$/, '2n');
  const match = /^(?:([-+]?)(\d*)n)?([-+]?\d+)?$/.exec(text);
  if (!text || !match) return undefined;
  const step = match[1] === undefined ? 0 : Number(match[1] + (match[2] || 1));
  const offset = Number(match[3] ?? 0);
  // Each position is counted once, so that a long list of siblings costs linear time.
  const positions = new Map<Selectable | null, number>();
  const positionOf = (one: Selectable | null) => positions.get(one) ?? 0;
  return (component) => {
    const unknown: Selectable[] = [];
    for (let one: Selectable | null = component; one && !positions.has(one); one = one[toward])
      unknown.push(one);
    for (const one of unknown.reverse()) positions.set(one, positionOf(one[toward]) + 1);
    const rest = positionOf(component) - offset;
    return step ? rest % step === 0 && rest / step >= 0 : rest === 0;
  };
}

function pseudoClass(name: string, argument = ''): Test | undefined {
  if (name === 'root') return (one) => !one.parent;
  if (name === 'empty') return (one) => !one.firstChild;
  if (name === 'first-child') return (one) => !one.previousSibling;
  if (name === 'last-child') return (one) => !one.nextSibling;
  if (name === 'only-child') return (one) => !one.previousSibling && !one.nextSibling;
  if (name === 'nth-child') return nth(argument, 'previousSibling');
  return name === 'nth-last-child' ? nth(argument, 'nextSibling') : undefined;
}

function testOf(part: Record<string, string | undefined>): Test | undefined {
  const { sign, name, property, operator, pseudo } = part;
  if (pseudo) return pseudoClass(pseudo, part.argument);
  if (property) {
    const wanted = part.double ?? part.single ?? part.bare ?? '';
    return (one) => {
      // The held value, since the getter of an input may throw.
      const value = one.spec.properties.has(property)
        ? one.heldValueOf(property)
        : Reflect.get(one, property);
      return operator ? value != null && !!COMPARISONS[operator]?.(String(value), wanted) : !!value;
    };
  }
  if (!name) return () => true;
  if (sign === '#' || sign === '$') return (one) => one._id === name;
  if (sign === '.') return (one) => `${one._sclass} ${one._zclass}`.split(/\s+/).includes(name);
  return (one) => one.spec.tag === name.toLowerCase() || one.spec.tag === name;
}

/** The alternatives of a selector. They keep notes on the tree, so they serve one search. */
export function parseSelector(selector: string): Compound[][] {
  const text = selector.trim();
  const alternatives: Compound[][] = [[{ combinator: ' ', tests: [] }]];
  const fail = (index: number) =>
    new ZfuseError('bad-selector', `The selector ${quote(selector)} is not valid at character ${index + 1}.`);
  for (let index = 0; ; index = PART.lastIndex) {
    const compounds = alternatives.at(-1)!;
    const { tests } = compounds.at(-1)!;
    if (index === text.length && tests.length) return alternatives;
    PART.lastIndex = index;
    const match = PART.exec(text);
    const link = match?.groups?.link ?? (match?.[0].trim() === '' ? ' ' : undefined);
    const test = match?.groups && !link ? testOf(match.groups) : undefined;
    if (test) tests.push(test);
    else if (!link || !tests.length) throw fail(index);
    else if (link === ',') alternatives.push([{ combinator: ' ', tests: [] }]);
    else compounds.push({ combinator: link as Compound['combinator'], tests: [] });
  }
}

import { Lookup, toText } from '../../zuml/index.js';
import { requireExecution } from '../engine/context.js';
import type { Desktop } from '../engine/desktop.js';
import { LOCALE, preferredLanguages } from '../language.js';
import { labelFilesOf, type Bundle } from './label-files.js';

const MOST_TAGS = 6;
const MOST_REFERENCES = 100;
/** Bundles by desktop, since finding them reads the disk. They are chosen again when the language is. */
const chosen = new WeakMap<Desktop, { preferred: string; bundles: Bundle[] }>();

function bundlesOf(desktop: Desktop): Bundle[] {
  const preferred = preferredLanguages(desktop);
  let entry = chosen.get(desktop);
  if (entry?.preferred !== preferred) {
    // The default bundle has no language of its own, so only the browser's first choice can be trusted.
    const [first = '', ...others] = preferred.split(',');
    const tags = [first, ...others.filter((tag) => tag.trim().slice(0, 2) === first.trim().slice(0, 2))];
    const bundles = labelFilesOf(desktop.webApp).bundlesFor(tags.slice(0, MOST_TAGS));
    chosen.set(desktop, (entry = { preferred, bundles }));
  }
  return entry.bundles;
}

/** A message may hold others, as `${other.key}`. */
function messageIn(bundles: Bundle[], key: string, budget = { left: MOST_REFERENCES }): string | undefined {
  const text = bundles.find((bundle) => bundle.has(key))?.get(key);
  return text?.replace(/\$\{([\w.-]+)\}/g, (whole, other: string) =>
    budget.left-- > 0 ? (messageIn(bundles, other, budget) ?? whole) : whole,
  );
}

const groups = new WeakMap<Bundle, Set<string>>();

/** `a` and `a.b` for the key `a.b.c`. */
function groupsOf(bundle: Bundle): Set<string> {
  let names = groups.get(bundle);
  if (!names) {
    const prefixes = (key: string) => Array.from(key.matchAll(/\./g), ({ index }) => key.slice(0, index));
    groups.set(bundle, (names = new Set([...bundle.keys()].flatMap(prefixes))));
  }
  return names;
}

/** `labels`, or a part of it such as `labels.order`. Where `order` is a message too, `labels.order.$` gives it. */
class LabelGroup extends Lookup {
  constructor(
    private readonly bundles: Bundle[],
    private readonly path: string,
  ) {
    super();
  }

  get(name: string): unknown {
    if (name === '$') return messageIn(this.bundles, this.path) ?? null;
    const key = this.path ? `${this.path}.${name}` : name;
    if (this.bundles.some((bundle) => groupsOf(bundle).has(key))) return new LabelGroup(this.bundles, key);
    return messageIn(this.bundles, key) ?? null;
  }

  override toString(): string {
    return toText(this.get('$'));
  }
}

export function labelsOf(desktop: Desktop): Lookup {
  return new LabelGroup(bundlesOf(desktop), '');
}

export const Labels = {
  /** The attribute of a desktop, a session or the application that chooses the language, such as `de-CH`. */
  LOCALE,

  /** A message in the user's language, with `{0}`, `{1}`… filled in. Without one: the fallback, or `null`. */
  getLabel(key: string, ...rest: [args?: unknown[]] | [fallback: string, args?: unknown[]]): string | null {
    const [first, second] = rest;
    const args = (Array.isArray(first) ? first : second) ?? [];
    const { desktop } = requireExecution('Labels.getLabel');
    const text = messageIn(bundlesOf(desktop), key) ?? (typeof first === 'string' ? first : null);
    return (
      text?.replace(/\{(\d+)\}/g, (slot, index: number) => (index in args ? toText(args[index]) : slot)) ??
      null
    );
  },
};

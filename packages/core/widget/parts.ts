/** What a widget's own code reaches for: its elements, and state that no subclass can collide with. */
import { ZfuseError } from '../../protocol/index.js';

export function notInPage({ widgetName }: { widgetName: string }, name?: string): never {
  const problem = name ? `has no sub-node "${name}" in the page` : 'is not in the page';
  throw new ZfuseError('no-node', `The ${widgetName} ${problem}.`);
}

/** `widget.$n(name)` for code that runs only while that element is there. It throws where `$n` gives `null`. */
export function nodeOf<Found extends HTMLElement = HTMLElement>(
  widget: { widgetName: string; $n<Own extends HTMLElement>(name?: string): Own | null },
  name?: string,
): Found {
  return widget.$n<Found>(name) ?? notInPage(widget, name);
}

/** Returns a function that gives each owner's own part, which `create` makes at first use. */
/* @__NO_SIDE_EFFECTS__ */
export function partOf<Owner extends object, Part>(create: (owner: Owner) => Part): (owner: Owner) => Part {
  const parts = new WeakMap<Owner, Part>();
  return (owner) => {
    let part = parts.get(owner);
    if (part === undefined) parts.set(owner, (part = create(owner)));
    return part;
  };
}

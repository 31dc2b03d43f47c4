import type { LinkedNode, Roots } from './nodes.js';
import { parseSelector, type Compound, type Selectable } from './selector-syntax.js';

/** The compounds that a component may match, given what matched above it and to its left. */
type Open = ReadonlySet<Compound>;

/**
 * The matches among a component and its descendants, or on a page, in document order. One pass carries the
 * partial matches down and along, so the cost is the tree's size times the selector's.
 */
export function* select<Node extends Selectable & LinkedNode<Node>>(
  top: Node | Roots<Node>,
  selector: string,
): Generator<Node, undefined> {
  const alternatives = parseSelector(selector);
  const following = new Map(alternatives.flatMap((list) => list.map((one, index) => [one, list[index + 1]])));
  const start: Open = new Set(alternatives.flatMap((list) => list.slice(0, 1)));
  const first = 'spec' in top ? top : top.firstLink;
  const pending = first ? [{ component: first, open: start, inherited: start }] : [];
  for (let entry; (entry = pending.pop());) {
    const { component, open, inherited } = entry;
    const below = new Set([...open].filter((compound) => compound.combinator === ' '));
    const beside = new Set([...inherited, ...[...open].filter((compound) => compound.combinator === '~')]);
    let matches = false;
    for (const compound of open) {
      if (!compound.tests.every((test) => test(component))) continue;
      const next = following.get(compound);
      if (next) (/[ >]/.test(next.combinator) ? below : beside).add(next);
      else matches = true;
    }
    const { nextLink, firstLink } = component;
    if (nextLink && component !== top) pending.push({ component: nextLink, open: beside, inherited });
    if (firstLink) pending.push({ component: firstLink, open: below, inherited: below });
    if (matches) yield component;
  }
  return undefined;
}

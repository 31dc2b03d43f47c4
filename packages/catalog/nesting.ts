import type { ResolvedSpec } from './resolve.js';

const listed = (tags: readonly string[]) => tags.map((tag) => `<${tag}>`).join(', ');
const nameOf = (spec: ResolvedSpec) => `<${spec.tag ?? spec.className}>`;

/**
 * Why `child` may not go into `parent`, or `undefined` when it may. `hasSibling` says whether the
 * parent has another child with a tag; it is asked only for children that must be single.
 */
export function childProblem(
  parent: ResolvedSpec,
  child: ResolvedSpec,
  hasSibling: (tag: string) => boolean,
): string | undefined {
  const { children } = parent;
  if (children && !children.some((tag) => child.tags.includes(tag))) {
    const takes = children.length ? `only ${listed(children)}` : 'no children';
    return `${nameOf(child)} cannot go into ${nameOf(parent)}, which takes ${takes}.`;
  }
  if (child.parents && !child.parents.some((tag) => parent.tags.includes(tag))) {
    return `${nameOf(child)} cannot go into ${nameOf(parent)}. It belongs in ${listed(child.parents)}.`;
  }
  if (child.single && hasSibling(child.tag!)) return `${nameOf(parent)} takes one ${nameOf(child)} only.`;
  return undefined;
}

/** Each limit on nesting fits the call stack alone. Files and templates inside each other can still fill it together. */
import type { TemplateNode } from '../../zuml/index.js';

/** The stack that a plain element takes, and what expressions, scripts and setters need below the last. */
const BYTES_A_LEVEL = 400;
const BYTES_BELOW = 160_000;
const BYTES_AN_ARGUMENT = 8;

/** So few levels in all leave room on any stack. */
export const HARMLESS_LEVELS = 200;

/** As many as the deepest loops that `limits.markupDepth` allows. */
export const LEVELS_THAT_FIT = 2002;

/** The stack that a node takes, measured in plain elements. */
function levelsOf(node: TemplateNode): number {
  const loop = node.guard?.loop ? (node.kind === 'group' ? 1 : 2) : 0;
  if (node.kind === 'apply' || node.kind === 'region') return loop + 3;
  if (node.kind !== 'element') return loop + 1;
  const isCustom = node.composers ?? node.use ?? node.forwards ?? node.fulfill;
  return loop + (isCustom ? 6 : 1) + (node.bindings ? 1 : 0);
}

export function depthOf(nodes: readonly TemplateNode[]): number {
  let deepest = 0;
  for (const node of nodes) {
    const inner =
      node.kind === 'choice'
        ? node.branches.map(({ body }) => body)
        : 'children' in node
          ? node.children
          : [];
    deepest = Math.max(deepest, levelsOf(node) + depthOf(inner));
  }
  return deepest;
}

/** Tries it out, since a real overflow can end the process: V8 gives up if it is compiling a regular expression. */
export function hasStackRoomFor(levels: number): boolean {
  const filling = Array(Math.round((BYTES_BELOW + levels * BYTES_A_LEVEL) / BYTES_AN_ARGUMENT));
  try {
    Reflect.apply(() => {}, null, filling);
    return true;
  } catch {
    return false;
  }
}

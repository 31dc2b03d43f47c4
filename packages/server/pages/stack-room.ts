/** Each limit on nesting fits the call stack alone. Files and templates inside each other can still fill it together. */
import type { TemplateNode } from '../../zuml/index.js';

/** The stack that one level of markup takes at most, and what expressions, scripts and setters need below the last. */
const BYTES_A_LEVEL = 700;
const BYTES_BELOW = 160_000;
const BYTES_AN_ARGUMENT = 8;

/** So few levels in all leave room on any stack. */
export const HARMLESS_LEVELS = 100;

export function depthOf(nodes: readonly TemplateNode[]): number {
  let deepest = 0;
  for (const node of nodes) {
    const inner =
      node.kind === 'choice'
        ? node.branches.map(({ body }) => body)
        : 'children' in node
          ? node.children
          : [];
    deepest = Math.max(deepest, 1 + depthOf(inner));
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

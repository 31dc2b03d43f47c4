/** Finds the conditions, loops and `<apply>` elements that follow a binding, and so are built again when it changes. */
import type { Guard, TemplateNode } from './template.js';
import type { Text } from './text.js';

const isBound = (text: Text | RegExp | undefined) => !(text instanceof RegExp) && !!text?.binding;

function isBoundGuard({ if: test, unless, loop }: Guard): boolean {
  return [test, unless, loop?.begin, loop?.end, loop?.step, ...(loop?.items ?? [])].some(isBound);
}

function hasBoundParts(node: TemplateNode): boolean {
  if (node.kind === 'apply') return [node.name, node.src, ...node.parameters.values()].some(isBound);
  if (node.kind !== 'choice') return false;
  return isBound(node.subject) || node.branches.some(({ cases }) => cases?.some(isBound));
}

/** Wraps a node in a region where it needs one. */
export function withRegions(node: TemplateNode): TemplateNode {
  const { source, offset, guard } = node;
  if (guard && isBoundGuard(guard)) {
    const children = [withRegions({ ...node, guard: undefined })];
    return { kind: 'region', source, offset, children: [{ kind: 'group', source, offset, guard, children }] };
  }
  if ((node.kind !== 'apply' && node.kind !== 'choice') || !hasBoundParts(node)) return node;
  return { kind: 'region', source, offset, guard, children: [{ ...node, guard: undefined }] };
}

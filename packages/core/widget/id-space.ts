/** An ID space is a widget with those of its descendants whose ids must differ. They are each other's fellows. */
import { FELLOWS } from './state.js';
import { descendantsOf, type Member, type TreeNode } from './tree.js';

export interface Named<Node> extends TreeNode<Node> {
  id: string;
  readonly spec_: { readonly idSpace?: boolean };
  /** @internal Unbound members are found by a walk, so building a tree keeps no books. */
  [FELLOWS]?: Map<string, Node>;
}

export const ownsSpace = ({ spec_ }: Named<unknown>): boolean => !!spec_.idSpace;

/** The space that holds the ids of `widget`'s children. The root of a loose tree serves as one. */
export function spaceOf<Node extends Named<Node>>(widget: Member<Node>): Node {
  let owner: Node = widget;
  while (owner.parent && !ownsSpace(owner)) owner = owner.parent;
  return owner;
}

export function enterSpace<Node extends Named<Node>>(widget: Member<Node>): void {
  if (widget.id && widget.parent)
    (spaceOf<Node>(widget.parent)[FELLOWS] ??= new Map()).set(widget.id, widget);
}

export function leaveSpace<Node extends Named<Node>>(widget: Member<Node>): void {
  const members = widget.id && widget.parent && spaceOf<Node>(widget.parent)[FELLOWS];
  if (members && members.get(widget.id) === widget) members.delete(widget.id);
}

export function boundFellow<Node>(space: Named<Node>, id: string): Node | undefined {
  return space[FELLOWS]?.get(id);
}

function* fellowsOf<Node extends Named<Node>>(space: Node): Generator<Node> {
  if (space.id) yield space;
  for (const widget of descendantsOf<Node>(space, (each) => !ownsSpace(each))) if (widget.id) yield widget;
}

export function findFellow<Node extends Named<Node>>(space: Node, id: string): Node | undefined {
  const bound = boundFellow<Node>(space, id);
  if (bound) return bound;
  for (const fellow of fellowsOf(space)) if (fellow.id === id) return fellow;
  return undefined;
}

/** A live, read-only map of a space's widgets by id. */
export function fellowMap<Node extends Named<Node>>(space: Node): Record<string, Node> {
  const find = (_: object, id: string | symbol) =>
    typeof id === 'string' ? findFellow(space, id) : undefined;
  return new Proxy<Record<string, Node>>(Object.create(null), {
    get: find,
    has: (target, id) => !!find(target, id),
    ownKeys: () => [...new Set([...fellowsOf(space)].map(({ id }) => id))],
    getOwnPropertyDescriptor(target, id) {
      const value = find(target, id);
      return value && { value, enumerable: true, configurable: true };
    },
  });
}

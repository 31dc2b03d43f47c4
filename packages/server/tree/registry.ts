import { quote, ZfuseError } from '../../protocol/index.js';
import { randomId } from '../random-id.js';
import { subtree, type LinkedNode, type Roots } from './nodes.js';

export interface Registered<Node> extends LinkedNode<Node> {
  /** @internal */
  identity: number | string;
}

/**
 * A desktop's components by uuid. A generated uuid is a prefix and a number; only the number is stored, as
 * the component's `identity` and as its index here, which costs far less than strings in a map.
 */
export class Registry<Node extends Registered<Node>> {
  /** Several desktops may be mounted in one document. */
  prefix = `z${randomId(3, 'hex')}`;
  /** Made at the first look-up, so that a page that is only read never pays for it. */
  private index: Record<number, Node> | undefined;
  /** The highest number that has been given. */
  count = 0;
  declare private named?: Map<string, Node>;

  constructor(private readonly desktop: { readonly pages: readonly Roots<Node>[] }) {}

  private get numbered(): Record<number, Node> {
    if (this.index) return this.index;
    const index: Record<number, Node> = {};
    for (const page of this.desktop.pages)
      for (let root = page.firstLink; root; root = root.nextLink)
        for (const one of subtree(root)) if (typeof one.identity === 'number') index[one.identity] = one;
    return (this.index = index);
  }

  uuidOf(identity: number | string): string {
    return typeof identity === 'string' ? identity : this.prefix + identity.toString(36);
  }

  nextUuid(): string {
    return this.uuidOf(++this.count);
  }

  find(uuid: string): Node | undefined {
    const identity = this.identityOf(uuid);
    return typeof identity === 'number' ? this.numbered[identity] : this.named?.get(uuid);
  }

  all(): Node[] {
    return [...Object.values(this.numbered), ...(this.named?.values() ?? [])];
  }

  /** Throws where another component has this uuid. */
  checkFree(uuid: string, component: Node, other = this.find(uuid)): void {
    if (other && other !== component)
      throw new ZfuseError('duplicate-uuid', `${other} has the uuid ${quote(uuid)} already.`);
  }

  /** The same for detached components that come together, and may also clash with each other. */
  checkArrivals(components: readonly Node[]): void {
    let seen: Map<string, Node> | undefined;
    for (const component of components) {
      if (!component.identity) continue;
      const uuid = String(component.identity);
      this.checkFree(uuid, component, seen?.get(uuid));
      (seen ??= new Map()).set(uuid, component);
    }
  }

  add(component: Node): void {
    const given = component.identity;
    const identity = (component.identity = given ? this.identityOf(String(given)) : ++this.count);
    if (typeof identity === 'string') (this.named ??= new Map()).set(identity, component);
    else if (this.index) this.index[identity] = component;
  }

  /** The component keeps its uuid. */
  remove(component: Node): void {
    const { identity } = component;
    if (typeof identity === 'number') delete this.index?.[identity];
    else this.named?.delete(identity);
    component.identity = this.uuidOf(identity);
  }

  /** Gives components these identities, and the other numbered ones new numbers above `count`. */
  renumber(identities: ReadonlyMap<Node, number | string>, count: number): void {
    const all = this.all();
    [this.index, this.named, this.count] = [undefined, undefined, Math.max(count, 1)];
    for (const component of all) {
      const own = component.identity;
      const identity = (component.identity =
        identities.get(component) ?? (typeof own === 'string' ? own : ++this.count));
      if (typeof identity === 'string') (this.named ??= new Map()).set(identity, component);
    }
  }

  private identityOf(uuid: string): number | string {
    const number = Number.parseInt(uuid.slice(this.prefix.length), 36);
    return number > 0 && number <= this.count && this.uuidOf(number) === uuid ? number : uuid;
  }
}

import { quote, ZfuseError } from '../../protocol/index.js';
import type { Component } from '../components/component.js';
import { subtree } from '../components/tree.js';
import { randomId } from '../random-id.js';
import type { Desktop } from '../scopes/desktop.js';

/**
 * A desktop's components by uuid. A generated uuid is a prefix and a number; only the number is stored, as
 * the component's `identity` and as its index here, which costs far less than strings in a map.
 */
export class Registry {
  /** Several desktops may be mounted in one document. */
  private readonly prefix = `z${randomId(3, 'hex')}`;
  /** Made at the first look-up, so that a page that is only read never pays for it. */
  private index: Record<number, Component> | undefined;
  private count = 0;
  declare private named?: Map<string, Component>;

  constructor(private readonly desktop: Desktop) {}

  private get numbered(): Record<number, Component> {
    if (this.index) return this.index;
    const index: Record<number, Component> = {};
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

  find(uuid: string): Component | undefined {
    const identity = this.identityOf(uuid);
    return typeof identity === 'number' ? this.numbered[identity] : this.named?.get(uuid);
  }

  all(): Component[] {
    return [...Object.values(this.numbered), ...(this.named?.values() ?? [])];
  }

  /** Throws where another component has this uuid. */
  checkFree(uuid: string, component: Component, other = this.find(uuid)): void {
    if (other && other !== component)
      throw new ZfuseError('duplicate-uuid', `${other} has the uuid ${quote(uuid)} already.`);
  }

  /** The same for detached components that come together, and may also clash with each other. */
  checkArrivals(components: readonly Component[]): void {
    let seen: Map<string, Component> | undefined;
    for (const component of components) {
      const uuid = component.identity as string;
      if (!uuid) continue;
      this.checkFree(uuid, component, seen?.get(uuid));
      (seen ??= new Map()).set(uuid, component);
    }
  }

  add(component: Component): void {
    const given = component.identity;
    const identity = (component.identity = given ? this.identityOf(given as string) : ++this.count);
    if (typeof identity === 'string') (this.named ??= new Map()).set(identity, component);
    else if (this.index) this.index[identity] = component;
  }

  /** The component keeps its uuid. */
  remove(component: Component): void {
    const { identity } = component;
    if (typeof identity === 'number') delete this.index?.[identity];
    else this.named?.delete(identity);
    component.identity = this.uuidOf(identity);
  }

  private identityOf(uuid: string): number | string {
    const number = Number.parseInt(uuid.slice(this.prefix.length), 36);
    return number > 0 && number <= this.count && this.uuidOf(number) === uuid ? number : uuid;
  }
}

import { hash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import type { Component } from '../engine/component.js';
import type { Desktop } from '../engine/desktop.js';
import { componentsByKey } from '../pages/bindings.js';
import { renderWithoutChildren } from '../updates/render.js';
import type { StoredLayout } from './entries.js';

const KEY_LENGTH = 8;

/** The order of a node's properties depends on the order in which they were set, so it is left out. */
const digestOf = (component: Component) =>
  crc32(
    JSON.stringify(Object.entries(renderWithoutChildren(component)).sort(([a], [b]) => (a < b ? -1 : 1))),
  );

/**
 * Gives a desktop's components the short keys by which a page that is built again finds their counterparts, and tells
 * whether that page looks the same. A turn that changes only properties costs only those components.
 */
export class Layout {
  private keys: Map<Component, string> | undefined;
  private byKey: Map<string, Component> | undefined;
  private components: string | undefined;
  private readonly digests = new WeakMap<Component, number>();
  private readonly changed = new Set<Component>();
  private digest = 0;

  constructor(private readonly desktop: Desktop) {}

  noteTreeChange(): void {
    this.keys = this.byKey = this.components = undefined;
  }

  noteChange(component: Component): void {
    this.changed.add(component);
  }

  keyOf(component: Component): string | undefined {
    return this.allKeys().get(component);
  }

  find(key: string): Component | undefined {
    return (this.byKey ??= new Map([...this.allKeys()].map(([one, own]) => [own, one]))).get(key);
  }

  stored(): StoredLayout {
    const { registry, mainPage, pending } = this.desktop;
    if (this.components === undefined) {
      const keys = this.allKeys();
      const identityOf = ({ identity }: Component) =>
        typeof identity === 'number' ? identity : `=${identity}`;
      this.components = [...keys].map(([one, key]) => key + identityOf(one)).join();
      for (const one of this.changed) this.digests.delete(one);
      this.digest = 0;
      for (const one of keys.keys()) this.digest ^= this.digests.get(one) ?? this.measure(one);
    } else {
      for (const one of this.changed)
        if (one.desktop === this.desktop) this.digest ^= (this.digests.get(one) ?? 0) ^ this.measure(one);
    }
    this.changed.clear();
    const roots = [...mainPage.getRoots()].map(({ uuid }) => uuid);
    const { prefix, count } = registry;
    return { prefix, count, components: this.components, roots, digest: pending ? null : this.digest };
  }

  /** Gives each component of a page that was built again the uuid that its counterpart has in the browser. */
  takeUuids({ components, count }: StoredLayout): void {
    const identities = new Map<Component, number | string>();
    for (const item of components.split(',')) {
      const [component, identity] = [this.find(item.slice(0, KEY_LENGTH)), item.slice(KEY_LENGTH)];
      if (component)
        identities.set(component, identity.startsWith('=') ? identity.slice(1) : Number(identity));
    }
    this.desktop.registry.renumber(identities, count);
  }

  /** Has the page drawn anew, unless the browser shows just this. */
  redrawUnlessShown(shown: StoredLayout): void {
    const now = this.stored();
    if (now.digest === shown.digest && now.components === shown.components) return;
    const { updates, mainPage } = this.desktop;
    const kept = shown.roots.filter((uuid) => now.roots.includes(uuid));
    const isInOrder = `${kept}` === `${now.roots.filter((uuid) => kept.includes(uuid))}`;
    const staying = new Set(isInOrder ? kept : []);
    for (const uuid of shown.roots) if (!staying.has(uuid)) updates.prepare(['rm', uuid]);
    for (const root of mainPage.getRoots()) {
      if (staying.has(root.uuid)) updates.tree.invalidate(root);
      else updates.tree.add(root);
    }
  }

  private measure(component: Component): number {
    const digest = digestOf(component);
    this.digests.set(component, digest);
    return digest;
  }

  private allKeys(): Map<Component, string> {
    if (this.keys) return this.keys;
    const keys = new Map<Component, string>();
    for (const [key, one] of componentsByKey(this.desktop))
      keys.set(one, hash('sha1', key, 'base64url').slice(0, KEY_LENGTH));
    return (this.keys = keys);
  }
}

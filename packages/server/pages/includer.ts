import type { Component } from '../engine/component.js';
import { journalOf } from '../engine/keeping.js';

/** An include or a macro: a component whose children come from a file. */
export interface Includer extends Component {
  /** @internal The file that declared it, which its path is relative to. */
  declaredIn?: string;
  /** @internal */
  dynamicProperties?: Map<string, unknown>;
  /** The file reads it as `arg.name`, the next time that it is loaded. */
  setDynamicProperty(name: string, value: unknown): void;
  getDynamicProperty(name: string): unknown;
  hasDynamicProperty(name: string): boolean;
  clearDynamicProperties(): void;
}

type IncluderClass<Base extends abstract new () => Component> = Pick<typeof Component, 'storedFields'> &
  (new (options?: object) => InstanceType<Base> & Includer);

/** `base` itself, typed with the members that `includer` gives its subclass. */
export function withIncluder<Base extends abstract new () => Component>(base: Base) {
  return base as unknown as IncluderClass<Base>;
}

export const INCLUDER_FIELDS = ['declaredIn', 'dynamicProperties'];

/** A mixin, as includes and macros have different bases in the catalog, and these members in common. */
export function includer(Parent: typeof Component): typeof Component {
  return class extends Parent implements Includer {
    declare dynamicProperties?: Map<string, unknown>;

    setDynamicProperty(name: string, value: unknown): void {
      this.checkAccess();
      journalOf(this.desktop)?.unrepeatable(this, `got the argument "${name}" from a handler`);
      (this.dynamicProperties ??= new Map()).set(name, value);
    }
    getDynamicProperty(name: string): unknown {
      return this.dynamicProperties?.get(name) ?? null;
    }
    hasDynamicProperty(name: string): boolean {
      return !!this.dynamicProperties?.has(name);
    }
    clearDynamicProperties(): void {
      this.checkAccess();
      this.dynamicProperties?.clear();
    }
  };
}

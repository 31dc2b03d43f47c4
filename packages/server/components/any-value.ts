import type { SetOptions } from '../../catalog/index.js';
import type { Component } from '../engine/component.js';

/** Lets the `value` of a class hold any object of the app's. Only text, numbers and flags reach the browser. */
export function withAnyValue<Base extends new () => Component>(base: Base): Base {
  class Holder extends (base as new () => Component) {
    setValue(value: unknown, options?: SetOptions): this {
      this.storeProperty('value', value ?? null, options);
      return this;
    }

    override toWire(name: string, value: unknown): unknown {
      return name === 'value' && Object(value) === value ? null : super.toWire(name, value);
    }
  }
  return Holder as unknown as Base;
}

import type { SetOptions } from '../../catalog/index.js';
import type { Component } from '../engine/component.js';

/** A mixin that lets `value` hold any object of the app's. Only text, numbers and flags reach the browser. */
export function anyValue(Parent: typeof Component): typeof Component {
  return class extends Parent {
    setValue(value: unknown, options?: SetOptions): this {
      this.storeProperty('value', value ?? null, options);
      return this;
    }

    override toWire(name: string, value: unknown): unknown {
      return name === 'value' && Object(value) === value ? null : super.toWire(name, value);
    }
  };
}

import { isRecord } from '../protocol/index.js';
import { PropertyBinding } from './properties.js';
import { isCollection } from './watching/contents.js';
import { expose, isObject } from './watching/observer.js';

const isPlain = (value: unknown) => isRecord(value) || (isObject(value) && isCollection(value));

const asJson = (_key: string, value: unknown) =>
  value instanceof Map ? [...value] : typeof value === 'bigint' ? String(value) : value;

/** The `model` of a chart, which copies plain data whole, and so needs it again after any change inside it. */
export class DataBinding<Node> extends PropertyBinding<Node> {
  protected override read(): unknown {
    const value = super.read();
    if (isPlain(value)) expose(value);
    return value;
  }

  protected override essenceOf(value: unknown): unknown {
    return isPlain(value) ? JSON.stringify(value, asJson) : value;
  }
}

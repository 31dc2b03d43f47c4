import { isRecord } from '../protocol/index.js';
import { PropertyBinding } from './properties.js';
import { isCollection } from './watching/contents.js';
import { expose, isObject } from './watching/observer.js';

/** The `model` of a chart, which copies plain data whole, and so needs it again after any change inside it. */
export class DataBinding<Node> extends PropertyBinding<Node> {
  protected override read(): unknown {
    const value = super.read();
    if (isRecord(value) || (isObject(value) && isCollection(value))) expose(value);
    return value;
  }

  protected override isShown(): boolean {
    return false;
  }
}

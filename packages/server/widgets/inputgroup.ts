import type { SetOptions } from '../../catalog/index.js';
import { coerced, propertyOf } from '../engine/properties.js';
import { InputgroupBase } from './generated/inputgroup.generated.js';

export class Inputgroup extends InputgroupBase {
  override getVertical(): boolean {
    return this._orient === 'vertical';
  }
  override setVertical(vertical: boolean | null, options?: SetOptions): this {
    return this.setOrient(
      coerced(propertyOf(this, 'vertical'), vertical) ? 'vertical' : 'horizontal',
      options,
    );
  }
}

import { anyValue } from '../components/any-value.js';
import { mixIn } from '../components/mixin.js';
import { ComboitemBase } from './generated/comboitem.generated.js';

export class Comboitem extends ComboitemBase {
  static {
    mixIn(this, anyValue);
  }

  /** @internal */
  isChoosable(): boolean {
    return this._visible && !this._disabled;
  }

  getIndex(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }
}

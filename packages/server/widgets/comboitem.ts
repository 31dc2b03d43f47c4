import { withAnyValue } from '../components/any-value.js';
import { ComboitemBase } from './generated/comboitem.generated.js';

export class Comboitem extends withAnyValue(ComboitemBase) {
  /** @internal */
  isChoosable(): boolean {
    return this._visible && !this._disabled;
  }

  getIndex(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }
}

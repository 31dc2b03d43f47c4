import { anyValue } from '../components/any-value.js';
import { mixIn } from '../components/mixin.js';
import { CheckboxBase } from './generated/checkbox.generated.js';

export class Checkbox extends CheckboxBase {
  static {
    mixIn(this, anyValue);
  }

  getState(): 'CHECKED' | 'UNCHECKED' | 'INDETERMINATE' {
    return this._indeterminate ? 'INDETERMINATE' : this._checked ? 'CHECKED' : 'UNCHECKED';
  }
}

import { withAnyValue } from '../components/any-value.js';
import { CheckboxBase } from './generated/checkbox.generated.js';

export class Checkbox extends withAnyValue(CheckboxBase) {
  getState(): 'CHECKED' | 'UNCHECKED' | 'INDETERMINATE' {
    return this._indeterminate ? 'INDETERMINATE' : this._checked ? 'CHECKED' : 'UNCHECKED';
  }
}

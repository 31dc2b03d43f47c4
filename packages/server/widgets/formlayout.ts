import { Forms } from '../events/forms.js';
import { FormlayoutBase } from './generated/formlayout.generated.js';

export class Formlayout extends FormlayoutBase {
  /** As `Forms.check`. */
  check(): boolean {
    return Forms.check(this);
  }
}

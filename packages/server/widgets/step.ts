import { withTag } from '../components/relatives.js';
import { StepBase } from './generated/step.generated.js';
import type { Stepbar } from './stepbar.js';

export class Step extends StepBase {
  getStepbar(): Stepbar | null {
    return withTag<Stepbar>(this.parent, 'stepbar');
  }

  getIndex(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }

  /** In a linear stepbar, each step before the active one is complete too. */
  override isComplete(): boolean {
    const bar = this.getStepbar();
    return this._complete || (!!bar?.isLinear() && this.getIndex() < bar.getActiveIndex());
  }
}

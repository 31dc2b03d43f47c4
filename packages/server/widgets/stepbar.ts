import type { SetOptions } from '../../catalog/index.js';
import { stepsOf } from '../../values/steps.js';
import { dataEntry, type Event } from '../engine/event.js';
import { StepbarBase } from './generated/stepbar.generated.js';
import type { Step } from './step.js';

export class Stepbar extends StepbarBase {
  /** `null` where the steps come from a model. */
  getActiveStep(): Step | null {
    return this.getChildren<Step>().at(this._activeIndex) ?? null;
  }

  /** Returns false at the last step. */
  next(): boolean {
    return this.goTo(this._activeIndex + 1);
  }

  /** Returns false at the first step. */
  back(): boolean {
    return this.goTo(this._activeIndex - 1);
  }

  /** It takes the steps as they are now. Set it again after a change. */
  override setModel(model: unknown, options?: SetOptions): this {
    return this.assignProperty('model', model == null ? null : stepsOf(model), options);
  }

  override restrictionOn(name: string): string | undefined {
    return name === 'onChange' && this._linear ? 'linear' : super.restrictionOn(name);
  }

  override service(event: Event): Event | null {
    if (event.name !== 'onChange' || this.hasStep(Number(dataEntry(event, 'activeIndex'))))
      return super.service(event);
    this.smartUpdate('activeIndex', this._activeIndex);
    return null;
  }

  private hasStep(index: number): boolean {
    return index >= 0 && index < (Array.isArray(this._model) ? this._model : this.children).length;
  }

  private goTo(index: number): boolean {
    if (this.hasStep(index)) this.setActiveIndex(index);
    return this.hasStep(index);
  }
}

import type { SetOptions } from '../../catalog/base.js';
import { stepbar } from '../../catalog/widgets/navigation.js';
import {
  childrenOf,
  defineWidget,
  html,
  slot,
  storeProperty,
  withSpec,
  type Markup,
} from '../../core/toolkit.js';
import { stepsOf } from '../../values/steps.js';
import { ZulWidget } from '../base/zul-widget.js';
import { Step } from './step.js';

/** Shows how far the user is in a task of several steps. */
export class Stepbar extends withSpec(ZulWidget, stepbar) {
  static {
    defineWidget(stepbar, this);
  }

  getActiveStep(): Step | null {
    const step = this.getChildAt(this.getActiveIndex());
    return step instanceof Step ? step : null;
  }

  /** Goes one step on, and fires `onChange`. Returns false at the last step. */
  next(): boolean {
    return this.goTo_(this.getActiveIndex() + 1);
  }

  /** Goes one step back, and fires `onChange`. Returns false at the first step. */
  back(): boolean {
    return this.goTo_(this.getActiveIndex() - 1);
  }

  goTo_(activeIndex: number): boolean {
    if (activeIndex < 0 || activeIndex >= this.nChildren || activeIndex === this.getActiveIndex())
      return false;
    this.setActiveIndex(activeIndex).fire('onChange', { activeIndex });
    return true;
  }

  override setModel(model: unknown, options?: SetOptions): this {
    const steps = model == null ? null : stepsOf(model);
    if (steps || this._model) this.clear();
    return storeProperty(this, 'model', model, options).setChildren(
      steps?.map((data) => new Step(data)) ?? null,
    );
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (name === 'activeIndex' || name === 'linear') repaintSteps(this);
  }

  override onChildAdded_(): void {
    repaintSteps(this);
  }

  override onChildRemoved_(): void {
    repaintSteps(this);
  }

  override states_() {
    return [this.getOrient(), this.isLinear() && 'linear', this.isWrappedLabels() && 'wrapped-label'];
  }

  override draw_(): Markup {
    return html`<ol${this.rootAttrs_()}>${slot()}</ol>`;
  }
}

function repaintSteps(bar: Stepbar): void {
  for (const step of childrenOf(bar)) step.repaint_();
}

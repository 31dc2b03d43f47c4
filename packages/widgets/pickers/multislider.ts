import { multislider } from '../../catalog/widgets/pickers.js';
import { childrenOf, defineWidget, slot, withSpec, type Content } from '../../core/toolkit.js';
import { RangeTrack, type Range } from './range-track.js';
import { Sliderbuttons } from './sliderbuttons.js';

/** Several ranges on one track. */
export class Multislider extends withSpec(RangeTrack, multislider) {
  static {
    defineWidget(multislider, this);
  }

  override ranges_(): Range[] {
    return childrenOf(this)
      .filter((child) => child instanceof Sliderbuttons)
      .filter((child) => child.isVisible());
  }

  override drawRanges_(): Content {
    return slot();
  }

  override announce_(range: Range): void {
    super.announce_(range);
    this.fire('onRangeValueChange', { ...this.endsOf_(range), index: range.getChildIndex() });
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    for (const child of childrenOf(this)) child.repaint_();
  }

  override formValue_(): unknown {
    return this.ranges_().map((range) => [range.getStartValue(), range.getEndValue()]);
  }
}

import { rangeslider } from '../../catalog/widgets/pickers.js';
import { defineWidget, withSpec, type Content } from '../../core/toolkit.js';
import { RangeTrack, type Range } from './range-track.js';

export class Rangeslider extends withSpec(RangeTrack, rangeslider) {
  static {
    defineWidget(rangeslider, this);
  }

  override ranges_(): Range[] {
    return [this];
  }

  override drawRanges_(): Content {
    return this.drawRange_(this);
  }

  override formValue_(): unknown {
    return [this.getStartValue(), this.getEndValue()];
  }
}

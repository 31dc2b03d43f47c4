import type { SetOptions } from '../../catalog/index.js';
import { wrongType } from '../../protocol/index.js';
import { marksOf, snapped } from '../../values/picked-values.js';
import { dataEntry, type Event } from '../engine/event.js';
import { RangeTrackBase } from './generated/range-track.generated.js';

export class RangeTrack extends RangeTrackBase {
  override setMarks(marks: unknown, options?: SetOptions): this {
    return this.assignProperty('marks', marksOf(marks), options);
  }

  override service(event: Event): Event | null {
    this.checkRange(event);
    return super.service(event);
  }

  /** @internal Refuses ends that no handles on this track can have. */
  checkRange(event: Event): void {
    if (event.name !== 'onRangeValueChange') return;
    const [start = NaN, end = NaN] = ['startValue', 'endValue'].map((name) =>
      Number(dataEntry(event, name) ?? NaN),
    );
    if (!(start <= end) || snapped(this, start) !== start || snapped(this, end) !== end)
      throw wrongType('range', `steps from ${this._min} to ${this._max}, in order`, `${start} to ${end}`);
  }
}

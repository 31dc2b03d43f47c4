import { isRecord, wrongType } from '../../protocol/index.js';
import { declareEventData, type Event } from '../engine/event.js';
import { SliderBase } from './generated/slider.generated.js';

declareEventData({ posInDouble: 'number' });

export class Slider extends SliderBase {
  /** Held within the limits when it is read, so that they may be set in any order. */
  override getCurpos(): number {
    return this.limited(this._curpos);
  }
  getCurposInDouble(): number {
    return this.getCurpos();
  }
  setRange(minpos: number, maxpos: number): void {
    this.setMinpos(minpos).setMaxpos(maxpos);
  }

  override service(event: Event): Event | null {
    if (!/^onScroll(ing)?$/.test(event.name)) return super.service(event);
    const data = isRecord(event.data) ? event.data : null;
    if (typeof data?.pos !== 'number' || data.pos !== this.limited(data.pos))
      throw wrongType('pos', `a number from ${this._minpos} to ${this._maxpos}`, data?.pos);
    data.posInDouble = data.pos;
    return super.service(event);
  }

  private limited(position: number): number {
    return Math.max(this._minpos, Math.min(position, this._maxpos));
  }
}

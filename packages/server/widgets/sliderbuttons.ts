import type { Event } from '../engine/event.js';
import { SliderbuttonsBase } from './generated/sliderbuttons.generated.js';
import { RangeTrack } from './range-track.js';

export class Sliderbuttons extends SliderbuttonsBase {
  override restrictionOn(name: string): string | undefined {
    return this.parent?.heldFlag('disabled') ? 'disabled' : super.restrictionOn(name);
  }

  override service(event: Event): Event | null {
    if (this.parent instanceof RangeTrack) this.parent.checkRange(event);
    return super.service(event);
  }
}

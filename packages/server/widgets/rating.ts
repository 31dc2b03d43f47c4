import { wrongType } from '../../protocol/index.js';
import { dataEntry, type Event } from '../engine/event.js';
import { RatingBase } from './generated/rating.generated.js';

export class Rating extends RatingBase {
  override getRating(): number {
    return Math.min(this._rating, this._max);
  }

  override service(event: Event): Event | null {
    if (event.name !== 'onChange') return super.service(event);
    const rating = dataEntry(event, 'rating');
    const least = this._cancelable ? 0 : 1;
    if (!(typeof rating === 'number' && rating >= least && rating <= this._max))
      throw wrongType('rating', `${least} to ${this._max}`, rating);
    return super.service(event);
  }
}

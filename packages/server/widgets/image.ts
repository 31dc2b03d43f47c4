import type { Accessors } from '../../catalog/index.js';
import { mixIn } from '../components/mixin.js';
import { shownContent, withContent } from '../transfers/shown-media.js';
import { ImageBase } from './generated/image.generated.js';

export class Image extends withContent<typeof ImageBase, Accessors['zul.wgt.Image']['options']>(ImageBase) {
  static {
    mixIn(this, shownContent);
  }
}

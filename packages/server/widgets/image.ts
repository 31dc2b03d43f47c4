import { AImage } from '../media/media.js';
import type { Accessors } from '../../catalog/index.js';
import { mixIn } from '../components/mixin.js';
import { shownContent, withContent } from '../transfers/shown-media.js';
import { ImageBase } from './generated/image.generated.js';

export class Image extends withContent<typeof ImageBase, Accessors['zul.wgt.Image']['options']>(ImageBase) {
  static {
    mixIn(this, shownContent);
    // ZK has two classes of this name, the component and the content, and a script has one scope for both.
    Object.defineProperty(this, Symbol.hasInstance, {
      value(this: typeof Image, value: object) {
        return this.prototype.isPrototypeOf(value) || (this === Image && value instanceof AImage);
      },
    });
  }
}

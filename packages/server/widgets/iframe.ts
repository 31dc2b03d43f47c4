import type { Accessors } from '../../catalog/index.js';
import { mixIn } from '../components/mixin.js';
import { shownContent, withContent } from '../transfers/shown-media.js';
import { IframeBase } from './generated/iframe.generated.js';

export class Iframe extends withContent<typeof IframeBase, Accessors['zul.utl.Iframe']['options']>(
  IframeBase,
) {
  static {
    mixIn(this, shownContent);
  }
}

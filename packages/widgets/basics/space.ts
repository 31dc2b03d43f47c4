import { space } from '../../catalog/widgets/basics.js';
import { builtIn, described } from '../../core/toolkit.js';
import { Separator } from './separator.js';

export class Space extends described(Separator, space) {
  static {
    builtIn(this);
  }
}

import { auxhead } from '../../catalog/widgets/mesh.js';
import { builtIn, described } from '../../core/toolkit.js';
import { HeadWidget } from './head-widget.js';

export class Auxhead extends described(HeadWidget, auxhead) {
  static {
    builtIn(this);
  }
}

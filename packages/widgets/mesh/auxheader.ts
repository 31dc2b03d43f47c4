import { auxheader } from '../../catalog/widgets/mesh.js';
import { builtIn, described } from '../../core/toolkit.js';
import { HeaderWidget } from './header-widget.js';

export class Auxheader extends described(HeaderWidget, auxheader) {
  static {
    builtIn(this);
  }
}

import { anchorlayout } from '../../catalog/widgets/layouts.js';
import { builtIn, described } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Anchorlayout extends described(ZulWidget, anchorlayout) {
  static {
    builtIn(this);
  }
}

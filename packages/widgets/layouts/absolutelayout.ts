import { absolutelayout } from '../../catalog/widgets/layouts.js';
import { builtIn, described } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Absolutelayout extends described(ZulWidget, absolutelayout) {
  static {
    builtIn(this);
  }
}

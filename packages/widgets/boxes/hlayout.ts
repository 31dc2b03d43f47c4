import { hlayout } from '../../catalog/widgets/boxes.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { Layout } from './layout.js';

export class Hlayout extends withSpec(Layout, hlayout) {
  static {
    defineWidget(hlayout, this);
  }

  override states_() {
    return [this.getValign(), this.isWrap() && 'wrap'];
  }
}

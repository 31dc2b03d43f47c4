import { idspace } from '../../catalog/widgets/layouts.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { Div } from '../basics/div.js';

export class Idspace extends withSpec(Div, idspace) {
  static {
    defineWidget(idspace, this);
  }
}

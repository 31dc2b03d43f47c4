import { space } from '../../catalog/widgets/basics.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { Separator } from './separator.js';

export class Space extends withSpec(Separator, space) {
  static {
    defineWidget(space, this);
  }
}

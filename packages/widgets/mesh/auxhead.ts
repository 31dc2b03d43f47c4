import { auxhead } from '../../catalog/widgets/mesh.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { HeadWidget } from './head-widget.js';

export class Auxhead extends withSpec(HeadWidget, auxhead) {
  static {
    defineWidget(auxhead, this);
  }
}

import { auxheader } from '../../catalog/widgets/mesh.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { HeaderWidget } from './header-widget.js';

export class Auxheader extends withSpec(HeaderWidget, auxheader) {
  static {
    defineWidget(auxheader, this);
  }
}

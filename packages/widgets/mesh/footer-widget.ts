import { footerWidget } from '../../catalog/widgets/mesh.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { CellWidget } from './cell-widget.js';

export class FooterWidget extends withSpec(CellWidget, footerWidget) {
  static {
    defineWidget(footerWidget, this);
  }
}

import { footerWidget } from '../../catalog/widgets/mesh.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { MeshCell } from './mesh-cell.js';

export class FooterWidget extends withSpec(MeshCell, footerWidget) {
  static {
    defineWidget(footerWidget, this);
  }
}

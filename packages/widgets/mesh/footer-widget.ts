import { footerWidget } from '../../catalog/widgets/mesh.js';
import { builtIn, described } from '../../core/toolkit.js';
import { MeshCell } from './mesh-cell.js';

export class FooterWidget extends described(MeshCell, footerWidget) {
  static {
    builtIn(this);
  }
}

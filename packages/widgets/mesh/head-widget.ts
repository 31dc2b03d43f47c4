import { headWidget } from '../../catalog/widgets/mesh.js';
import { builtIn, described, type Markup, type Widget } from '../../core/toolkit.js';
import { Line } from './line.js';

/** `zul.mesh.HeadWidget`: a line of headers. */
export class HeadWidget extends described(Line, headWidget) {
  static {
    builtIn(this);
  }

  /** What a header shows after its label. */
  menuButton_(_header: Widget): Markup | false {
    return false;
  }

  openMenu_(_header: Widget): void {}

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    this.repaintCells_();
    this.getMeshWidget()?.changed_();
  }
}

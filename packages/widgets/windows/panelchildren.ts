import { panelchildren } from '../../catalog/widgets/windows.js';
import { builtIn, described, type Omitted } from '../../core/toolkit.js';
import { ContainerWidget } from '../base/container-widget.js';

export class Panelchildren extends described(ContainerWidget, panelchildren) {
  static {
    builtIn(this);
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-flow`;
  }
}

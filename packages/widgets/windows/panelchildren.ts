import { panelchildren } from '../../catalog/widgets/windows.js';
import { defineWidget, withSpec, type Omitted } from '../../core/toolkit.js';
import { ContainerWidget } from '../base/container-widget.js';

export class Panelchildren extends withSpec(ContainerWidget, panelchildren) {
  static {
    defineWidget(panelchildren, this);
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-flow`;
  }
}

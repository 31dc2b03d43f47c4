import { containerWidget } from '../../catalog/widgets/zul.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ZulWidget } from './zul-widget.js';

/** `zul.ContainerWidget`: the base of widgets that frame their content. */
export class ContainerWidget extends withSpec(ZulWidget, containerWidget) {
  static {
    defineWidget(containerWidget, this);
  }
}

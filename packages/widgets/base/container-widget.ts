import { containerWidget } from '../../catalog/widgets/zul.js';
import { builtIn, described } from '../../core/toolkit.js';
import { ZulWidget } from './zul-widget.js';

/** `zul.ContainerWidget`: the base of widgets that frame their content. */
export class ContainerWidget extends described(ZulWidget, containerWidget) {
  static {
    builtIn(this);
  }
}

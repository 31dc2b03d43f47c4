import { appheader } from '../../catalog/widgets/shell.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

/** What stands at the end of an appshell's top bar. */
export class Appheader extends withSpec(ZulWidget, appheader) {
  static {
    defineWidget(appheader, this);
  }
}

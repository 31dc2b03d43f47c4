import { appsidebar } from '../../catalog/widgets/shell.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

/** The side bar of an appshell, which is a drawer where the shell is narrow. */
export class Appsidebar extends withSpec(ZulWidget, appsidebar) {
  static {
    defineWidget(appsidebar, this);
  }
}

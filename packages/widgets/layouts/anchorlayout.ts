import { anchorlayout } from '../../catalog/widgets/layouts.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Anchorlayout extends withSpec(ZulWidget, anchorlayout) {
  static {
    defineWidget(anchorlayout, this);
  }
}

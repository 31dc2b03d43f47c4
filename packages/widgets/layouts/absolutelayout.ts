import { absolutelayout } from '../../catalog/widgets/layouts.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

export class Absolutelayout extends withSpec(ZulWidget, absolutelayout) {
  static {
    defineWidget(absolutelayout, this);
  }
}

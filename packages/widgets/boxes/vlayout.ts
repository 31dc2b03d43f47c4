import { vlayout } from '../../catalog/widgets/boxes.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { Layout } from './layout.js';

export class Vlayout extends withSpec(Layout, vlayout) {
  static {
    defineWidget(vlayout, this);
  }
}

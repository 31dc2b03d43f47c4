import { vbox } from '../../catalog/widgets/boxes.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { Box } from './box.js';

export class Vbox extends withSpec(Box, vbox) {
  static {
    defineWidget(vbox, this);
  }
}

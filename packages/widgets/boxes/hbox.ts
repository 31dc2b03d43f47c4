import { hbox } from '../../catalog/widgets/boxes.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { Box } from './box.js';

export class Hbox extends withSpec(Box, hbox) {
  static {
    defineWidget(hbox, this);
  }
}

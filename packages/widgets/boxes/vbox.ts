import { vbox } from '../../catalog/widgets/boxes.js';
import { builtIn, described } from '../../core/toolkit.js';
import { Box } from './box.js';

export class Vbox extends described(Box, vbox) {
  static {
    builtIn(this);
  }
}

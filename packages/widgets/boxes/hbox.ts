import { hbox } from '../../catalog/widgets/boxes.js';
import { builtIn, described } from '../../core/toolkit.js';
import { Box } from './box.js';

export class Hbox extends described(Box, hbox) {
  static {
    builtIn(this);
  }
}

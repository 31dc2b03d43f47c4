import { footer } from '../../catalog/widgets/grids.js';
import { builtIn, described } from '../../core/toolkit.js';
import { FooterWidget } from '../mesh/footer-widget.js';
import { meshOf } from '../mesh/line.js';
import type { Grid } from './grid.js';
import type { Column } from './column.js';

export class Footer extends described(FooterWidget, footer) {
  static {
    builtIn(this);
  }

  getGrid(): Grid | null {
    return meshOf(this);
  }

  getColumn(): Column | null {
    return this.getHeaderWidget() as Column | null;
  }
}

import { footer } from '../../catalog/widgets/grids.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { FooterWidget } from '../mesh/footer-widget.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import type { Column } from './column.js';
import type { Grid } from './grid.js';

export class Footer extends withSpec(FooterWidget, footer) {
  static {
    defineWidget(footer, this);
  }

  getGrid(): Grid | null {
    return ifTagged(meshOf(this), 'grid');
  }

  getColumn(): Column | null {
    return ifTagged(this.getHeaderWidget(), 'column');
  }
}

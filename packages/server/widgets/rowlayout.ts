import type { SetOptions } from '../../catalog/index.js';
import { parseSpacing } from '../../values/pane-sizes.js';
import { RowlayoutBase } from './generated/rowlayout.generated.js';

export class Rowlayout extends RowlayoutBase {
  override setSpacing(spacing: string | number | null, options?: SetOptions): this {
    parseSpacing(spacing);
    return this.assignProperty('spacing', spacing, options);
  }
}

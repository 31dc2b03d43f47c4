import type { SetOptions } from '../../catalog/index.js';
import { LayoutRegionBase } from './generated/layout-region.generated.js';

export class LayoutRegion extends LayoutRegionBase {
  static {
    this.prototype.permissions = { onOpen: 'collapsible', onSize: 'splittable' };
  }

  /** `north`, `south`, `west`, `east` or `center`. */
  getPosition(): string {
    return this.spec.tags.at(-1) ?? '';
  }

  override getWidth(): string {
    return this.isSize('width') ? this.getSize() : super.getWidth();
  }
  override setWidth(width: string | number | null, options?: SetOptions): this {
    return this.isSize('width') ? this.setSize(width, options) : super.setWidth(width, options);
  }
  override getHeight(): string {
    return this.isSize('height') ? this.getSize() : super.getHeight();
  }
  override setHeight(height: string | number | null, options?: SetOptions): this {
    return this.isSize('height') ? this.setSize(height, options) : super.setHeight(height, options);
  }

  /** `size` is another name for the width of west and east, and for the height of north and south. */
  private isSize(side: 'width' | 'height'): boolean {
    return (side === 'width' ? /west|east/ : /north|south/).test(this.getPosition());
  }
}

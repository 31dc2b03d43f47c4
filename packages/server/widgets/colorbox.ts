import type { SetOptions } from '../../catalog/index.js';
import { colorOf } from '../../values/picked-values.js';
import { ColorboxBase } from './generated/colorbox.generated.js';

export class Colorbox extends ColorboxBase {
  override getColor(): string {
    return this.getValue();
  }
  override setColor(color: string | null): this {
    return this.setValue(color);
  }

  override setRawValue(value: unknown, options?: SetOptions): this {
    return super.setRawValue(colorOf(value), options);
  }
}

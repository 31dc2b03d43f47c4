import { CascaderBase } from './generated/cascader.generated.js';

export class Cascader extends CascaderBase {
  override getSelectedItem(): unknown {
    return this.getSelectedObjects()[0] ?? null;
  }
  override setSelectedItem(item: unknown): this {
    return this.setSelectedObjects(item == null ? [] : [item]);
  }
}

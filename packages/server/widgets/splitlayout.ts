import type { SetOptions } from '../../catalog/index.js';
import { ZfuseError } from '../../protocol/index.js';
import { parseSizes } from '../../values/pane-sizes.js';
import type { Component } from '../engine/component.js';
import { SplitlayoutBase } from './generated/splitlayout.generated.js';

export class Splitlayout extends SplitlayoutBase {
  override assignProperty(name: string, value: unknown, options?: SetOptions): this {
    if (/^(min)?(widths|heights)$/i.test(name)) parseSizes(name, value);
    return super.assignProperty(name, value, options);
  }

  override beforeChildAdded(child: Component, next: Component | null): void {
    if (this.children.length > 1 && child.parent !== this)
      throw new ZfuseError(
        'wrong-child',
        `${this} takes two children. Put another <splitlayout> in place of one.`,
      );
    super.beforeChildAdded(child, next);
  }

  override restrictionOn(name: string): string | undefined {
    return name === 'onOpen' && this._collapse === 'none' ? 'not collapsible' : super.restrictionOn(name);
  }

  override hidesChildren(): boolean {
    return false;
  }
}

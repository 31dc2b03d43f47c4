import { zulWidget } from '../../catalog/widgets/zul.js';
import {
  CHILDREN_AS_GIVEN,
  defineWidget,
  type Desktop,
  type Skipper,
  type Widget,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { meshOf, PARTS } from './relatives.js';
import { drawInBlocks, insertInBlock, removeFromBlock } from './row-blocks.js';
import { childrenAsGiven } from './sources/child-rows.js';

/** `zul.mesh.RowContainer`: the base of `rows` and `treechildren`, whose children are the rows of a mesh. */
export class RowContainer extends ZulWidget {
  static {
    defineWidget({ className: 'zul.mesh.RowContainer', extends: zulWidget }, this);
  }

  /** @internal */
  override [CHILDREN_AS_GIVEN](): Widget[] {
    return meshOf(this)?.[PARTS].rowsToRevise(this) ?? childrenAsGiven(this);
  }

  override drawChildren_(out: string[], slotName: string, skipper?: Skipper | null): void {
    if (slotName) super.drawChildren_(out, slotName, skipper);
    else drawInBlocks(this, out, skipper);
  }

  override insertChildHTML_(child: Widget, before: Widget | null, desktop: Desktop): void {
    if (this.slotOf_(child)) super.insertChildHTML_(child, before, desktop);
    else insertInBlock(this, child, before, desktop);
  }

  override removeChildHTML_(child: Widget): void {
    removeFromBlock(child);
  }

  override onChildRemoved_(_child: Widget): void {
    this.afterPaint_();
  }

  override afterPaint_(): void {
    meshOf(this)?.schedule_();
  }
}

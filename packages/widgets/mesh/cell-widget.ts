import { labelImageWidget } from '../../catalog/widgets/zul.js';
import { defineWidget, html, shorten, slot, type Markup, type Omitted } from '../../core/toolkit.js';
import { escapeHtml } from '../../protocol/index.js';
import { LabelImageWidget } from '../base/label-image-widget.js';
import type { HeaderWidget } from './header-widget.js';
import type { CellLike } from './mesh-row.js';
import type { MeshWidget } from './mesh-widget.js';
import { meshOf } from './relatives.js';
import { leadCellOf, RowWidget } from './row-widget.js';

/** `zul.mesh.CellWidget`: the base of the cells with a label, in an item, a head or a foot. Its root is also its content. */
export class CellWidget extends LabelImageWidget {
  declare parent: RowWidget | null;

  static {
    defineWidget({ className: 'zul.mesh.CellWidget', extends: labelImageWidget }, this);
    this.prototype.sharedParts_ = { cave: '' };
  }

  getMeshWidget(): MeshWidget | null {
    return meshOf(this);
  }

  getHeaderWidget(): HeaderWidget | null {
    return this.getMeshWidget()?.head?.cellAt_(this.getChildIndex()) ?? null;
  }

  getMaxlength(): number {
    const header: CellLike | null = this.getHeaderWidget();
    return header?._maxlength ?? 0;
  }

  override domLabel_(): string {
    return escapeHtml(shorten(this.getLabel(), this.getMaxlength()));
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} ${this.$s('content')}`;
  }

  override draw_(): Markup {
    const role = this.getMeshWidget()?.roles_().cell;
    const { parent } = this;
    const row = parent instanceof RowWidget && leadCellOf(parent) === this ? parent : null;
    return html`<div${this.rootAttrs_({ role, ...row?.leadAttrs_() })}>${row?.lead_()}${this.content_()}${slot()}</div>`;
  }

  override afterPaint_(): void {
    if (this.parent instanceof RowWidget) this.parent.cellChanged_();
  }
}

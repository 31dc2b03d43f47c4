import {
  declareLayer,
  html,
  shorten,
  slot,
  type Markup,
  type Omitted,
  type Widget,
} from '../../core/toolkit.js';
import { escapeHtml } from '../../protocol/index.js';
import { LabelImageWidget } from '../base/label-image-widget.js';
import type { HeaderWidget } from './header-widget.js';
import { meshOf, type Line } from './line.js';
import type { MeshWidget } from './mesh-widget.js';

/** A cell with a label: of an item, a head or a foot. Its root is also its content. */
export class MeshCell extends LabelImageWidget {
  declare parent: Line | null;

  static {
    declareLayer(this);
  }

  getMeshWidget(): MeshWidget | null {
    return meshOf(this);
  }

  getHeaderWidget(): HeaderWidget | null {
    return (this.getMeshWidget()?.head?.getChildAt(this.getChildIndex()) ?? null) as HeaderWidget | null;
  }

  getMaxlength(): number {
    return (this.getHeaderWidget() as (Widget & { _maxlength?: number }) | null)?._maxlength ?? 0;
  }

  override $n<Found extends HTMLElement = HTMLElement>(name?: string): Found | null {
    return super.$n<Found>(name) ?? (name === 'cave' ? super.$n<Found>() : null);
  }

  override domLabel_(): string {
    return escapeHtml(shorten(this.getLabel(), this.getMaxlength()));
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} ${this.$s('content')}`;
  }

  override draw_(): Markup {
    const role = this.getMeshWidget()?.roles_().cell;
    const line = this.parent?.leadCell_?.() === this ? this.parent : null;
    return html`<div${this.rootAttrs_({ role, ...line?.leadAttrs_?.() })}>${line?.lead_?.()}${this.content_()}${slot()}</div>`;
  }

  override afterPaint_(): void {
    this.parent?.cellChanged_?.();
  }
}

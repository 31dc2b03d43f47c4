import { headerWidget } from '../../catalog/widgets/mesh.js';
import {
  defineWidget,
  html,
  slot,
  withSpec,
  type Attributes,
  type Markup,
  type Omitted,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { escapeHtml } from '../../protocol/index.js';
import { logicalKey } from '../behaviour/roving-focus.js';
import { CellWidget } from './cell-widget.js';
import { contentWidths } from './column-layout.js';
import { dragEdge, resizeBy } from './column-sizing.js';
import type { HeadWidget } from './head-widget.js';
import { widthOf } from './mesh-body.js';
import { PARTS } from './relatives.js';
import { leadCellOf } from './row-widget.js';

const KEY_STEPS: Record<string, number> = { ArrowLeft: -10, ArrowRight: 10 };

function fitToContent(header: HeaderWidget): void {
  const parts = header.getMeshWidget()?.[PARTS];
  const body = parts?.body();
  if (!parts || !body || !header.parent) return;
  const width = contentWidths(body.node, [header.parent, ...parts.pageRows])[header.getChildIndex()] ?? 0;
  resizeBy(header, width - widthOf(header.$n()));
}

/** `zul.mesh.HeaderWidget`. Its width, `hflex`, alignment and visibility are those of its column. */
export class HeaderWidget extends withSpec(CellWidget, headerWidget) {
  declare parent: HeadWidget | null;

  static {
    defineWidget(headerWidget, this);
  }

  /** The headers of an `auxhead` are not columns. */
  isColumn_(): boolean {
    return !!this.parent?.spec_.single;
  }

  isSizable_(): boolean {
    return this.isColumn_() && !!this.parent?.isSizable();
  }

  headerAttrs_(): Attributes {
    return { tabindex: this.isSizable_() ? 0 : null };
  }

  sortIcon_(): Markup | false {
    return false;
  }

  override domLabel_(): string {
    return escapeHtml(this.getLabel());
  }

  override domClass_(no?: Omitted): string {
    return super.domClass_(no).replace(/ \S+$/, '');
  }

  override domStyle_(no?: Omitted): string {
    return super.domStyle_({ ...no, width: true });
  }

  override draw_(): Markup {
    const isColumn = this.isColumn_();
    const icon = this.sortIcon_();
    const parts = icon
      ? [html`<span class="z-mesh-label">${this.content_()}</span>`, icon]
      : [this.content_()];
    // The label stays in line with the cells below it.
    if (/right|end/.test(this._align)) parts.reverse();
    const lead = isColumn && leadCellOf(this.parent) === this && this.getMeshWidget()?.headLead_(this);
    return html`<div${this.rootAttrs_({ role: 'columnheader', ...this.headerAttrs_() })}>
      <div${this.partAttrs_('cave', 'content')}>
        ${icon ? html`<span class="z-mesh-sortable">${lead}${parts}</span>` : [lead, parts]}${slot()}
      </div>
      ${isColumn && !icon && html`<i${this.partAttrs_('sort-icon', 'sorticon')} hidden></i>`}
      ${isColumn && this.parent?.menuButton_(this)}
      ${this.isSizable_() && html`<span id="${this.uuid}-sizer" class="z-mesh-sizer"></span>`}
    </div>`;
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (name === 'maxlength') this.getMeshWidget()?.repaintLines_();
    if (name === 'visible') this.parent?.repaintCells_();
    if (name !== 'sortDirection') this.getMeshWidget()?.changed_();
  }

  override doPointerDown_(event: WidgetPointerEvent): void {
    if (event.domTarget === this.$n('sizer')) dragEdge(this, event);
    else super.doPointerDown_(event);
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (event.domTarget === this.$n('btn')) this.parent?.openMenu_(this);
    else super.doClick_(event);
  }

  override doDoubleClick_(event: WidgetPointerEvent): void {
    if (event.domTarget === this.$n('sizer')) fitToContent(this);
    else super.doDoubleClick_(event);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const step =
      event.domTarget === this.$n() && event.shiftKey && this.isSizable_() && KEY_STEPS[logicalKey(event)];
    if (!step) return super.doKeyDown_(event);
    resizeBy(this, step);
    event.stop();
  }
}

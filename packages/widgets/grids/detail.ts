import { detail } from '../../catalog/widgets/grids.js';
import {
  attributes,
  defineWidget,
  html,
  slot,
  withSpec,
  type Markup,
  type Omitted,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { toggleOpen } from '../behaviour/disclosure.js';
import { drawToggle } from '../mesh/groups.js';
import { RowWidget } from '../mesh/row-widget.js';

/** A toggle in its row's cell, with content that opens across the whole row beneath it. */
export class Detail extends withSpec(ZulWidget, detail) {
  declare parent: RowWidget | null;

  static {
    defineWidget(detail, this);
  }

  override showsChild_(): boolean {
    return this.isOpen();
  }

  override states_() {
    return [this.isOpen() && 'open'];
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-mesh-detail`;
  }

  override draw_(): Markup {
    const content = {
      id: `${this.uuid}-cave`,
      class: `${this.$s('content')} z-flow ${this.getContentSclass()}`.trim(),
      style: this.getContentStyle(),
      hidden: !this.isOpen(),
    };
    return html`<div${this.rootAttrs_()}>
      <div role="cell">${drawToggle(this, this.isOpen(), this.$s('icon'), true)}</div>
      <div role="cell"${attributes(content)}>${slot()}</div>
    </div>`;
  }

  override afterPaint_(): void {
    if (this.parent instanceof RowWidget) this.parent.cellChanged_();
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (event.domTarget === this.$n('open')) toggleOpen(this);
    super.doClick_(event);
  }
}

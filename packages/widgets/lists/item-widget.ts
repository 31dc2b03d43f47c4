import { itemWidget } from '../../catalog/widgets/lists.js';
import {
  defineWidget,
  html,
  withSpec,
  type Attributes,
  type Markup,
  type Widget,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { LabelImageWidget } from '../base/label-image-widget.js';
import { meshOf } from '../mesh/relatives.js';
import { leadCellOf, RowWidget } from '../mesh/row-widget.js';
import type { SelectWidget } from './select-widget.js';

/** The key of the parts of a `SelectWidget`, and so also its brand. */
export const SELECT_PARTS = /* @__PURE__ */ Symbol();

const isSelectWidget = (widget: Widget | null): widget is SelectWidget => !!widget && SELECT_PARTS in widget;

export const isItem = (widget: Widget): widget is ItemWidget => widget instanceof ItemWidget;

function labelledCellOf(item: RowWidget): LabelImageWidget | undefined {
  const cell = item.cellAt_(0);
  return cell instanceof LabelImageWidget ? cell : undefined;
}

/** `zul.sel.ItemWidget`: the base of listitem and treeitem. Its label and image are those of its first cell. */
export abstract class ItemWidget extends withSpec(RowWidget, itemWidget) {
  static {
    defineWidget(itemWidget, this);
  }

  /** Makes the first cell where there is none. */
  abstract firstCell_(): LabelImageWidget;

  override getMeshWidget(): SelectWidget | null {
    const mesh = meshOf(this);
    return isSelectWidget(mesh) ? mesh : null;
  }

  override getLabel(): string {
    return labelledCellOf(this)?.getLabel() ?? '';
  }

  override setLabel(label: string | null): this {
    if (label || this.cellAt_(0)) this.firstCell_().setLabel(label);
    return this;
  }

  override getImage(): string {
    return labelledCellOf(this)?.getImage() ?? '';
  }

  override setImage(image: string | null): this {
    if (image || this.cellAt_(0)) this.firstCell_().setImage(image);
    return this;
  }

  /** ZK's older name for `selectable`. */
  isCheckable(): boolean {
    return this.isSelectable();
  }

  setCheckable(checkable: boolean | null): this {
    return this.setSelectable(checkable);
  }

  canBeChosen_(): boolean {
    return this.isSelectable() && !this.isDisabled();
  }

  /** Whether it has something to open. */
  isExpandable_(): boolean {
    return false;
  }

  /** The item that the left arrow leads to. */
  itemAbove_(): ItemWidget | null {
    return null;
  }

  /** The widget whose element the row is. */
  rowWidget_(): Widget {
    return this;
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (/^(selectable|open|zclass)$/.test(name)) leadCellOf(this)?.repaint_();
    if (name === 'selected' && this.desktop) this.getMeshWidget()?.selectionChanged_(this);
  }

  override states_() {
    return [this._selected && 'selected', this._disabled && 'disabled'];
  }

  override lineAttrs_(): Attributes {
    return {
      role: this.getMeshWidget()?.roles_().row,
      'aria-selected': this._selectable && `${this._selected}`,
      'aria-disabled': this._disabled && 'true',
    };
  }

  override lead_(): Markup | false {
    const mesh = this.getMeshWidget();
    if (!mesh?._checkmark || this.groupPart_()) return false;
    const [row, kind] = [this.rowWidget_(), mesh._multiple ? 'checkbox' : 'radio'];
    const classes = this._selectable
      ? `${row.$s('checkable')} ${row.$s(kind)} z-mesh-${kind}`
      : 'z-mesh-blank';
    return html`<span id="${row.uuid}-cm" class="${classes} z-mesh-check" aria-hidden="true"></span>`;
  }

  /** A click in a nested item of a tree climbs through this one too. */
  chooseBy_(event: WidgetPointerEvent, keepsSelected: boolean): void {
    if (this.$n()?.contains(event.domTarget)) this.getMeshWidget()?.itemClicked_(this, event, keepsSelected);
  }

  /** A cell that sends its own click still selects its row, and does so first. */
  override beforeChildClickSent_(event: WidgetPointerEvent): void {
    if (event.domTarget && event.name !== 'onDoubleClick')
      this.chooseBy_(event, event.name === 'onRightClick');
  }

  override doClick_(event: WidgetPointerEvent): void {
    this.chooseBy_(event, false);
    super.doClick_(event);
  }

  override doRightClick_(event: WidgetPointerEvent): void {
    this.chooseBy_(event, true);
    super.doRightClick_(event);
  }
}

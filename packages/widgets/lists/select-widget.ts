import type { SetOptions } from '../../catalog/base.js';
import { selectWidget } from '../../catalog/widgets/lists.js';
import {
  activeElement,
  defineWidget,
  html,
  parse,
  storeProperty,
  withSpec,
  type Attributes,
  type Markup,
  type Widget,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
  type ZkEvent,
} from '../../core/toolkit.js';
import { formatNumber, message } from '../../values/index.js';
import { toggleOpen } from '../behaviour/disclosure.js';
import { pageLocale } from '../language/page-locale.js';
import { HeaderWidget } from '../mesh/header-widget.js';
import { indexOfRow } from '../mesh/mesh-row.js';
import { MeshWidget, STATUS } from '../mesh/mesh-widget.js';
import { PARTS } from '../mesh/relatives.js';
import { leadCellOf, type RowWidget } from '../mesh/row-widget.js';
import { takeKey } from './item-keys.js';
import { isItem, SELECT_PARTS, type ItemWidget } from './item-widget.js';
import { SelectParts } from './select-parts.js';

/** How many items are selected, with those that have no row. */
function selectedCount(mesh: SelectWidget): number {
  return mesh[PARTS].source.items?.selection.size ?? mesh.getSelectedItems().length + mesh._selectedOutside;
}

/** Once a selected item is out of sight, the count stays until none is selected, so that nothing jumps. */
function showCount(mesh: SelectWidget): void {
  const own = mesh[SELECT_PARTS];
  const count = mesh._multiple && !mesh.isLoading_() ? selectedCount(mesh) : 0;
  const onPage = () => mesh[PARTS].pageRows.filter((row) => isItem(row) && row.isSelected()).length;
  const shown = count && (own.shownCount || count > onPage()) ? count : 0;
  if (shown === own.shownCount) return;
  own.shownCount = shown;
  mesh.repaint_();
}

/** `zul.sel.SelectWidget`: the base of listbox and tree, whose items the user selects. */
export abstract class SelectWidget extends withSpec(MeshWidget, selectWidget) {
  /** @internal */
  declare [SELECT_PARTS]: SelectParts;

  static {
    defineWidget(selectWidget, this);
  }

  /** @internal */
  override $init(...args: Parameters<Widget['$init']>): void {
    this[SELECT_PARTS] = new SelectParts(this);
    super.$init(...args);
  }

  override afterCompose_(): void {
    const { selection } = this[SELECT_PARTS];
    selection.byIndex.catchUp();
    this.keepOne_();
    selection.forgetCurrent();
  }

  // ---- Items

  abstract override allRows_(): ItemWidget[];

  /** @internal The items that an index counts. */
  indexedRows_(): ItemWidget[] {
    return this.allRows_();
  }

  override rowAt_(index: number): ItemWidget | undefined {
    const row = super.rowAt_(index);
    return row && isItem(row) ? row : undefined;
  }

  itemIterator(options?: { skipHidden?: boolean }): ReturnType<MeshWidget['getBodyWidgetIterator']> {
    return this.getBodyWidgetIterator(options);
  }

  indexOfItem(item: ItemWidget | null): number {
    if (!item || !this[PARTS].source.isPartial) return this[SELECT_PARTS].positions().get(item) ?? -1;
    this[PARTS].refreshes.flush();
    return indexOfRow(item);
  }

  override rowMade_(row: RowWidget, data: unknown): void {
    const selection = this[PARTS].source.items?.selection;
    if (selection && isItem(row))
      row.setValue(row.getValue() ?? selection.keyOf(data)).setSelected(selection.has(data));
  }

  // ---- The selection, as code reads and sets it

  getSelectedItems(): ItemWidget[] {
    return this.allRows_().filter((item) => item.isSelected());
  }

  getSelectedItem(): ItemWidget | null {
    return this.getSelectedItems()[0] ?? null;
  }

  /** The selected items of a model in the browser, with a row or without. */
  getSelectedObjects(): unknown[] {
    return this[PARTS].source.items?.selection.items() ?? [];
  }

  /** Selects these items of a model in the browser, and no others. Without `multiple`, the last one counts. */
  setSelectedObjects(objects: Iterable<unknown> | null): this {
    this[SELECT_PARTS].selection.replaceObjects([...(objects ?? [])]);
    return this;
  }

  override getSelectedIndex(): number {
    return this.indexOfItem(this.getSelectedItem());
  }

  /** Until the widget is in the page, an index that comes before the items waits for them. */
  override setSelectedIndex(index: number | null, options?: SetOptions): this {
    const { byIndex } = this[SELECT_PARTS].selection;
    const wanted = storeProperty(this, 'selectedIndex', index, options)._selectedIndex;
    // The items hold the selection, so the property's own field goes back to its default.
    this._selectedIndex = -1;
    if (!byIndex.chooseIndex(wanted) && this.desktop) byIndex.chooseIndex(-1);
    return this;
  }

  setSelectedItem(item: ItemWidget | null): this {
    return this.select_((each) => each === item);
  }

  selectItem(item: ItemWidget | null): this {
    return this.setSelectedItem(item);
  }

  toggleItemSelection(item: ItemWidget): void {
    item.setSelected(!item.isSelected());
  }

  clearSelection(): void {
    this.setSelectedItem(null);
  }

  /** Selects each item that is selectable and enabled. With `notify` it fires `onSelect`. */
  selectAll(notify?: boolean): void {
    if (notify || this[PARTS].source.isPartial)
      this[SELECT_PARTS].selection.choose({ selected: true, clearFirst: false });
    else this.select_((item) => item.canBeChosen_() || item.isSelected());
  }

  /** Selects the wanted items and no others. */
  select_(isWanted: (item: ItemWidget) => boolean): this {
    this[SELECT_PARTS].selection.replace(isWanted);
    return this;
  }

  /** Runs `change`, which sets many items. With `isInSight`, its result needs no scrolling to. */
  whileChoosing_(change: () => void, isInSight = true): void {
    this[SELECT_PARTS].selection.update(change, isInSight);
  }

  /** Called when code or a server has set an item's `selected`. */
  selectionChanged_(item: ItemWidget): void {
    this[SELECT_PARTS].selection.itemChanged(item);
  }

  /** Without `multiple`, the newly selected item deselects the others. */
  keepOne_(newest?: ItemWidget): void {
    this[SELECT_PARTS].selection.keepOne(newest);
  }

  /** Called, without `multiple`, when code or a server has selected another item. It is brought into view. */
  soleChanged_(item: ItemWidget): void {
    if (this[PARTS].source.isPartial) return;
    this[SELECT_PARTS].toReveal = item;
    this[SELECT_PARTS].cursor.moveTo(undefined);
  }

  override formValue_(): unknown {
    const values =
      this[PARTS].source.items?.selection.keys() ??
      this.getSelectedItems().map((item) => item.getValue() ?? item.getLabel());
    return this._multiple ? values : (values[0] ?? null);
  }

  // ---- Drawing and refreshing

  override heightInRows_(): number {
    return this.getRows();
  }

  /** Whether it ignores the user. */
  isInert_(): boolean {
    return false;
  }

  override bodyAttrs_(): Attributes {
    const isInert = this.isInert_();
    return {
      tabindex: isInert ? null : 0,
      'aria-multiselectable': this._multiple && 'true',
      'aria-disabled': isInert && 'true',
    };
  }

  override headLead_(header: Widget): Markup | false {
    if (!this._checkmark) return false;
    if (!this._multiple)
      return (
        !!((header instanceof HeaderWidget && header.domContent_()) || header.firstChild) &&
        html`<span class="z-mesh-blank z-mesh-check"></span>`
      );
    const checked = this[SELECT_PARTS].allChecked;
    const classes = `${header.$s('checkable')}${checked === 'true' ? ` ${header.$s('checked')}` : ''}`;
    return html`<span id="${header.uuid}-cm" class="${classes} z-mesh-checkbox z-mesh-check" role="checkbox"
      tabindex="0" aria-checked="${checked}" aria-label="${message('selectAll')}"></span>`;
  }

  /** @internal */
  override [STATUS](): Markup | false {
    const count = this[SELECT_PARTS].shownCount;
    const text =
      count && message('selectedCount', formatNumber(count, { format: '#,##0', locale: pageLocale() }));
    return !!text && html`<div id="${this.uuid}-count" class="z-mesh-count" role="status">${text}</div>`;
  }

  override propertyChanged_(name: string): void {
    const { selection, cursor } = this[SELECT_PARTS];
    if (name === 'multiple' || name === 'checkmark') this.repaintLines_();
    if (name === 'totalSize') selection.isAllChosen = false;
    if (name === 'model') {
      selection.restart();
      cursor.moveTo(undefined);
    }
    super.propertyChanged_(name);
  }

  override refresh_(): void {
    this.keepOne_();
    super.refresh_();
    const body = this[PARTS].body();
    if (!body) return;
    const own = this[SELECT_PARTS];
    const node = own.toReveal?.desktop && own.toReveal.$n();
    own.toReveal = undefined;
    if (node && !node.hidden) body.scrollTo(node);
    this.showAllChecked_();
    showCount(this);
    if (own.cursor.isSet) this.activate_(this.rowAt_(this.currentIndex_()));
    this.updateFormData();
  }

  /** Updates the check mark in the head. */
  showAllChecked_(): void {
    const [own, { source }] = [this[SELECT_PARTS], this[PARTS]];
    const rows = this._checkmark && this._multiple ? this.allRows_() : [];
    const items = rows.filter((item) => item.canBeChosen_());
    const count = items.filter((item) => item.isSelected()).length;
    const outside = rows.length && selectedCount(this) - this.getSelectedItems().length;
    const isWhole = own.selection.isAllChosen || !source.isPartial || source.count() <= rows.length + outside;
    const state = !count && outside < 1 ? 'false' : count === items.length && isWhole ? 'true' : 'mixed';
    if (state === own.allChecked) return;
    own.allChecked = state;
    leadCellOf(this.head)?.repaint_();
  }

  /** Gives a form around it a hidden field for each selected item. */
  updateFormData(): void {
    const root = this.$n();
    if (!root) return;
    for (const field of root.querySelectorAll(':scope > input')) field.remove();
    const name = this.getName();
    const values = name ? this.getSelectedItems().map((item) => String(item.getValue() ?? '')) : [];
    const fields = values.map((value) => html`<input type="hidden" name="${name}" value="${value}">`);
    if (fields.length) root.append(parse(html`${fields}`.text));
  }

  // ---- Mouse and keyboard

  override focus_(): boolean {
    const node = this.$n('body') ?? this.$n();
    node?.focus({ preventScroll: true });
    return activeElement() === node;
  }

  /** The index that the keys start from, or -1. */
  currentIndex_(): number {
    const selectedIndex = () => this.getSelectedItems().slice(0, 1).map(indexOfRow)[0] ?? -1;
    return this[SELECT_PARTS].cursor.index(selectedIndex, () => this.rowCount_());
  }

  activate_(item: ItemWidget | undefined): void {
    this[SELECT_PARTS].cursor.show(item, this.$n('body'));
  }

  /** Does what a click on the check mark in the head does. */
  chooseAll_(checked: boolean): void {
    this[SELECT_PARTS].selection.choose({
      selected: checked,
      clearFirst: !checked && this[PARTS].source.isPartial,
    });
    this.fire('onCheckSelectAll', { checked });
  }

  /** Tells of the user's choice. `cause` is the `onSelect` that is about to be fired, or any other event. */
  fireOnSelect(reference?: ItemWidget | null, cause?: ZkEvent): void {
    if (cause?.name === 'onSelect') this.fireX(cause);
    else this.fire('onSelect', { items: this.getSelectedItems(), reference });
  }

  /** True where a click on an item is to leave the selection alone. */
  shallIgnoreSelect_(_event: WidgetPointerEvent, _item?: ItemWidget): boolean {
    return false;
  }

  /** A right click leaves a selection alone that has the item in it. */
  itemClicked_(item: ItemWidget, event: WidgetPointerEvent, keepsSelected: boolean): void {
    const { domTarget } = event;
    if (this.isInert_() || item.isDisabled() || !this.$n('body')) return;
    this[PARTS].refreshes.flush();
    const isOnArrow = item.$n('open')?.contains(domTarget);
    const togglesOpen = isOnArrow || (item.groupPart_() === 'head' && !item.isSelectable());
    if (togglesOpen && !keepsSelected) toggleOpen(item);
    const tags = this.getNonselectableTags().trim();
    const control = tags && domTarget.closest(tags === '*' ? '*' : tags.replace(/\binput\b/, 'input,label'));
    if (isOnArrow || (domTarget !== item.$n('cm') && item.$n()?.contains(control || null))) return;
    if (this.shallIgnoreSelect_(event, item)) return;
    if (!item.$n()?.contains(activeElement())) this.focus_();
    this.activate_(item);
    const pointer = event.domEvent.originalEvent;
    const isTouch = !!pointer && 'pointerType' in pointer && pointer.pointerType === 'touch';
    const toggles = event.ctrlKey || event.metaKey || isTouch || this._checkmark;
    if (!keepsSelected || !item.isSelected()) this[SELECT_PARTS].selection.chooseItem(item, event, toggles);
  }

  isHeadCheck_({ domTarget }: WidgetDomEvent): boolean {
    return domTarget === leadCellOf(this.head)?.$n('cm') && !this.isInert_();
  }

  override doClick_(event: WidgetPointerEvent): void {
    if (this.isHeadCheck_(event)) this.chooseAll_(this[SELECT_PARTS].allChecked !== 'true');
    super.doClick_(event);
  }

  /** Shift extends the selection of items, and not that of text. */
  override doMouseDown_(event: WidgetPointerEvent): void {
    if (event.shiftKey && this._multiple && !event.domTarget.closest('input,textarea'))
      event.stop({ dom: true });
    super.doMouseDown_(event);
  }

  override doFocus_(event: WidgetDomEvent): void {
    if (event.domTarget === this.$n('body')) this.activate_(this.rowAt_(this.currentIndex_()));
    super.doFocus_(event);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    super.doKeyDown_(event);
    if (event.stopped || this.isInert_()) return;
    const own = this[SELECT_PARTS];
    this[PARTS].refreshes.flush();
    if (event.key === ' ' && this.isHeadCheck_(event)) this.chooseAll_(own.allChecked !== 'true');
    else if (event.domTarget !== this.$n('body') || !takeKey(own.keys, event)) return;
    event.stop();
  }
}

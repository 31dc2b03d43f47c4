import { listbox } from '../../catalog/widgets/lists.js';
import {
  defineWidget,
  childrenOf,
  withSpec,
  type Desktop,
  type Markup,
  type Skipper,
  type Widget,
  type WidgetDomEvent,
} from '../../core/toolkit.js';
import { offerDataGrid } from '../mesh/data-grid-offer.js';
import { ROOT_CLASSES, type ModelOptions, type Roles } from '../mesh/mesh-widget.js';
import { PARTS } from '../mesh/relatives.js';
import { Listcell } from './listcell.js';
import type { Listfoot } from './listfoot.js';
import { Listgroup } from './listgroup.js';
import type { Listhead } from './listhead.js';
import { Listitem } from './listitem.js';
import { SelectMold } from './select-mold.js';
import { SelectWidget } from './select-widget.js';

const LIST: Roles = { body: 'listbox', row: 'option', cell: undefined };
const GRID: Roles = { body: 'grid', row: 'row', cell: 'gridcell' };

const DRAWN_ROLES = /* @__PURE__ */ Symbol();

/** What draws a listbox while it is in the select mold. */
const selectMoldOf = (list: Listbox) =>
  list.inSelectMold() ? new SelectMold(list, () => list.allRows_()) : undefined;

const Base = withSpec(SelectWidget, listbox);

export class Listbox<Item = unknown> extends Base {
  declare listhead: Listhead | null | undefined;
  declare listfoot: Listfoot | null | undefined;
  /** @internal */
  declare [DRAWN_ROLES]: Roles | undefined;

  static {
    defineWidget(listbox, this);
    offerDataGrid();
  }

  // oxlint-disable-next-line no-useless-constructor -- it infers the type of the items
  constructor(options?: ConstructorParameters<typeof Base>[0] & ModelOptions<Item>) {
    super(options);
  }

  get firstItem(): Listitem | null {
    return this.nextItem();
  }

  get lastItem(): Listitem | null {
    return this.previousItem();
  }

  nextItem(item?: Listitem | null): Listitem | null {
    let next = item ? item.nextSibling : this.firstChild;
    while (next && !(next instanceof Listitem)) next = next.nextSibling;
    return next;
  }

  previousItem(item?: Listitem | null): Listitem | null {
    let previous = item ? item.previousSibling : this.lastChild;
    while (previous && !(previous instanceof Listitem)) previous = previous.previousSibling;
    return previous;
  }

  getGroups(): Listgroup[] {
    return this.allRows_().filter((item) => item instanceof Listgroup);
  }

  getGroupCount(): number {
    return this.getGroups().length;
  }

  hasGroup(): boolean {
    return this.getGroupCount() > 0;
  }

  inSelectMold(): boolean {
    return this.getMold() === 'select';
  }

  override hasName_(name: string): boolean {
    return name === 'select' ? this.inSelectMold() : super.hasName_(name);
  }

  stripe(): void {
    this.refresh_();
  }

  override allRows_(): Listitem[] {
    return childrenOf(this).filter((child) => child instanceof Listitem);
  }

  override rowHolder_(): Widget {
    return this;
  }

  override plainRow_(labels: string[]): Listitem {
    return new Listitem({ children: labels.map((label) => new Listcell({ label })) });
  }

  override isInert_(): boolean {
    return this.isDisabled();
  }

  override states_() {
    return [this.isDisabled() && 'disabled'];
  }

  override roles_(): Roles {
    return (this[DRAWN_ROLES] ??= this.fittingRoles_());
  }

  /** An option can hold neither columns nor controls, so only a list of plain labels has that role. */
  fittingRoles_(): Roles {
    const isPlain = (child: Widget) =>
      child instanceof Listitem
        ? child.nChildren < 2 && !child.firstChild?.firstChild && !child.groupPart_()
        : !/head|foot/.test(this.slotOf_(child));
    return childrenOf(this).every(isPlain) ? LIST : GRID;
  }

  override refresh_(): void {
    const roles = this.fittingRoles_();
    if (roles !== this.roles_()) {
      this[DRAWN_ROLES] = roles;
      this.repaint_();
      this.repaintLines_();
    }
    super.refresh_();
    const select = this.desktop && selectMoldOf(this);
    if (!select) return;
    select.showSelection();
    this.followViewport_();
  }

  override getZclass(): string {
    return this._zclass || (this.inSelectMold() ? 'z-select' : 'z-listbox');
  }

  /** @internal */
  override [ROOT_CLASSES](): string {
    return this.inSelectMold() ? '' : super[ROOT_CLASSES]();
  }

  override redraw(out: string[], skipper?: Skipper | null): void {
    this[DRAWN_ROLES] = undefined;
    super.redraw(out, skipper);
  }

  override draw_(): Markup {
    const own = {
      name: this.getName(),
      multiple: this.isMultiple(),
      size: this.getRows() || null,
      disabled: this.isDisabled(),
    };
    return selectMoldOf(this)?.draw(own) ?? super.draw_();
  }

  override drawChildren_(out: string[], slotName: string, skipper?: Skipper | null): void {
    const select = selectMoldOf(this);
    if (select) select.drawOptions(out);
    else super.drawChildren_(out, slotName, skipper);
  }

  override insertChildHTML_(child: Widget, before: Widget | null, desktop: Desktop): void {
    const select = selectMoldOf(this);
    if (select) select.insert(child, before, desktop);
    else super.insertChildHTML_(child, before, desktop);
  }

  override getCaveNode(): HTMLElement | null {
    return this.inSelectMold() ? this.$n() : super.getCaveNode();
  }

  override doInput_({ domTarget }: WidgetDomEvent): void {
    const select = domTarget === this.$n() && selectMoldOf(this);
    if (!select) return;
    const { chosen, reference } = select.readSelection();
    this.select_((item) => chosen.has(item));
    const values = this[PARTS].source.items?.selection.keys();
    this.fire('onSelect', { items: this.getSelectedItems(), reference, values });
  }
}

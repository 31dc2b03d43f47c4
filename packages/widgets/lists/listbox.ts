import { listbox } from '../../catalog/widgets/lists.js';
import {
  builtIn,
  childrenOf,
  described,
  html,
  slot,
  Widget,
  type Desktop,
  type Markup,
  type Omitted,
  type Skipper,
  type WidgetDomEvent,
} from '../../core/toolkit.js';
import type { Roles } from '../mesh/drawn-mesh.js';
import type { ModelOptions } from '../mesh/row-template.js';
import { Listcell } from './listcell.js';
import type { Listfoot } from './listfoot.js';
import type { Listgroup } from './listgroup.js';
import type { Listhead } from './listhead.js';
import { Listitem } from './listitem.js';
import { SelectWidget } from './select-widget.js';

const LIST: Roles = { body: 'listbox', row: 'option', cell: undefined };
const GRID: Roles = { body: 'grid', row: 'row', cell: 'gridcell' };

const Base = described(SelectWidget, listbox);

export class Listbox<Item = unknown> extends Base {
  declare listhead: Listhead | null | undefined;
  declare listfoot: Listfoot | null | undefined;
  /** @internal */
  declare shownRoles_: Roles | undefined;

  static {
    builtIn(this);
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
    return this.allRows_().filter((item) => item.groupPart_() === 'head') as Listgroup[];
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
    return (this.shownRoles_ ??= this.fittingRoles_());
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
      this.shownRoles_ = roles;
      this.repaint_();
      this.repaintLines_();
    }
    super.refresh_();
    if (!this.desktop || !this.inSelectMold()) return;
    // A select that has been told nothing shows its first option.
    this.$n<HTMLSelectElement>()!.selectedIndex = -1;
    for (const item of this.getSelectedItems()) item.$n<HTMLOptionElement>()!.selected = true;
    this.followViewport_();
  }

  override getZclass(): string {
    return this._zclass || (this.inSelectMold() ? 'z-select' : 'z-listbox');
  }

  override domClass_(no?: Omitted): string {
    return this.inSelectMold() ? Widget.prototype.domClass_.call(this, no) : super.domClass_(no);
  }

  override redraw(out: string[], skipper?: Skipper | null): void {
    this.shownRoles_ = undefined;
    super.redraw(out, skipper);
  }

  override draw_(): Markup {
    if (!this.inSelectMold()) return super.draw_();
    const own = {
      name: this.getName(),
      multiple: this.isMultiple(),
      size: this.getRows() || null,
      disabled: this.isDisabled(),
    };
    return html`<select${this.rootAttrs_(own)}>${slot()}</select>`;
  }

  override drawChildren_(out: string[], slotName: string, skipper?: Skipper | null): void {
    if (!this.inSelectMold()) return super.drawChildren_(out, slotName, skipper);
    for (const item of this.allRows_()) out.push(item.redrawHTML_());
  }

  override insertChildHTML_(child: Widget, before: Widget | null, desktop: Desktop): void {
    if (!this.inSelectMold()) super.insertChildHTML_(child, before, desktop);
    else if (child instanceof Listitem) Widget.prototype.insertChildHTML_.call(this, child, before, desktop);
    else child.bind(desktop);
  }

  override getCaveNode(): HTMLElement | null {
    return this.inSelectMold() ? this.$n() : super.getCaveNode();
  }

  override doInput_({ domTarget }: WidgetDomEvent): void {
    if (domTarget !== this.$n()) return;
    const isChosen = (item: Listitem) => item.$n<HTMLOptionElement>()!.selected;
    const changed = this.allRows_().filter((item) => isChosen(item) !== item.isSelected());
    const reference = changed.find(isChosen) ?? changed[0];
    this.select_((item) => isChosen(item as Listitem));
    const values = this.browserModel_ && [...this.browserModel_.selection.keys()];
    this.fire('onSelect', { items: this.getSelectedItems(), reference, values });
  }
}

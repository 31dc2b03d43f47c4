import { listitem } from '../../catalog/widgets/lists.js';
import { defineWidget, raw, withSpec, type Desktop, type Markup, type Widget } from '../../core/toolkit.js';
import { escapeHtml } from '../../protocol/index.js';
import { groupOf } from '../mesh/groups.js';
import { appended, ifTagged } from '../mesh/relatives.js';
import { ItemWidget } from './item-widget.js';
import type { Listbox } from './listbox.js';
import { Listcell } from './listcell.js';
import type { Listgroup } from './listgroup.js';
import { drawOption } from './select-mold.js';

export class Listitem extends withSpec(ItemWidget, listitem) {
  static {
    defineWidget(listitem, this);
  }

  getListbox(): Listbox | null {
    return ifTagged(this.getMeshWidget(), 'listbox');
  }

  getListgroup(): Listgroup | null {
    return ifTagged(groupOf(this), 'listgroup');
  }

  override firstCell_(): Listcell {
    return this.firstChild instanceof Listcell ? this.firstChild : appended(this, new Listcell());
  }

  override itemAbove_(): ItemWidget | null {
    return this.groupPart_() === 'head' ? null : this.getListgroup();
  }

  /** In the select mold it is an option, and its cells have no elements. */
  isOption_(): boolean {
    return !!ifTagged<Listbox>(this.parent, 'listbox')?.inSelectMold();
  }

  override hasName_(name: string): boolean {
    return name === 'option' ? this.isOption_() && this.isVisible() : super.hasName_(name);
  }

  /** The HTML of its label as an option. */
  domLabel_(): string {
    return escapeHtml(this.getLabel());
  }

  override draw_(): Markup {
    return this.isOption_() ? drawOption(this, raw(this.domLabel_())) : super.draw_();
  }

  override insertChildHTML_(child: Widget, before: Widget | null, desktop: Desktop): void {
    if (!this.isOption_()) return super.insertChildHTML_(child, before, desktop);
    child.bind(desktop);
    this.repaint_();
  }
}

import { listitem } from '../../catalog/widgets/lists.js';
import { defineWidget, html, withSpec, type Desktop, type Markup, type Widget } from '../../core/toolkit.js';
import { groupOf } from '../mesh/groups.js';
import { ItemWidget } from './item-widget.js';
import type { Listbox } from './listbox.js';
import { Listcell } from './listcell.js';
import type { Listgroup } from './listgroup.js';

export class Listitem extends withSpec(ItemWidget, listitem) {
  static {
    defineWidget(listitem, this);
  }

  getListbox(): Listbox | null {
    return this.getMeshWidget() as Listbox | null;
  }

  getListgroup(): Listgroup | null {
    return groupOf(this);
  }

  override firstCell_(): Listcell {
    if (!this.firstChild) this.appendChild(new Listcell());
    return this.firstChild as Listcell;
  }

  override itemAbove_(): ItemWidget | null {
    return this.groupPart_() === 'head' ? null : this.getListgroup();
  }

  /** In the select mold it is an option, and its cells have no elements. */
  isOption_(): boolean {
    return !!(this.parent as Listbox | null)?.inSelectMold?.();
  }

  override draw_(): Markup {
    if (!this.isOption_()) return super.draw_();
    const own = { disabled: !this.canBeChosen_(), hidden: !this.isVisible(), class: this.getSclass() };
    const value = this.getValue() == null ? this.getLabel() : String(this.getValue());
    return html`<option${this.rootAttrs_(own, { domClass: true })} value="${value}">${this.getLabel()}</option>`;
  }

  override insertChildHTML_(child: Widget, before: Widget | null, desktop: Desktop): void {
    if (!this.isOption_()) return super.insertChildHTML_(child, before, desktop);
    child.bind(desktop);
    this.repaint_();
  }
}

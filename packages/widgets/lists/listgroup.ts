import { listgroup } from '../../catalog/widgets/lists.js';
import { defineWidget, withSpec, type Attributes, type Markup } from '../../core/toolkit.js';
import { drawToggle } from '../mesh/groups.js';
import { Listitem } from './listitem.js';

/** Heads the items up to the next group, and hides them when it is closed. */
export class Listgroup extends withSpec(Listitem, listgroup) {
  static {
    defineWidget(listgroup, this);
  }

  override groupPart_() {
    return 'head' as const;
  }

  override isExpandable_(): boolean {
    return true;
  }

  override states_() {
    return [...super.states_(), this.isOpen() && 'open'];
  }

  override lead_(): Markup {
    return drawToggle(this, this.isOpen(), this.$s('icon'));
  }

  /** In a grid, it is a cell and not a row that can be expanded. */
  override leadAttrs_(): Attributes {
    return { 'aria-expanded': `${this.isOpen()}` };
  }
}

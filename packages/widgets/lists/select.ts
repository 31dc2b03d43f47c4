import { listbox, listgroup, listitem } from '../../catalog/widgets/lists.js';
import { defineWidget, shorten } from '../../core/toolkit.js';
import { escapeHtml } from '../../protocol/index.js';
import { Listbox } from './listbox.js';
import { Listgroup } from './listgroup.js';
import { Listitem } from './listitem.js';

/** `zul.sel.Select`: a listbox whose mold is `select` from the start. */
export class Select<Item = unknown> extends Listbox<Item> {
  declare _maxlength: number | undefined;

  static {
    const mold = { ...listbox.properties.mold, default: 'select' };
    defineWidget({ className: 'zul.sel.Select', extends: listbox, properties: { mold } }, this);
  }

  /** How long the label of an `Option` may be, or 0. */
  getMaxlength(): number {
    return this._maxlength ?? 0;
  }

  setMaxlength(maxlength: number | null): this {
    this._maxlength = maxlength ?? 0;
    this.repaintLines_();
    return this;
  }
}

/** `zul.sel.Option`: ZK's class for the items of a `Select`. A plain listitem serves as well. */
export class Option extends Listitem {
  static {
    defineWidget({ className: 'zul.sel.Option', extends: listitem }, this);
  }

  getMaxlength(): number {
    return this.parent instanceof Select ? this.parent.getMaxlength() : 0;
  }

  override domLabel_(): string {
    return escapeHtml(shorten(this.getLabel(), this.getMaxlength()));
  }
}

/** `zul.sel.Optgroup`: heads the options after it. */
export class Optgroup extends Listgroup {
  static {
    defineWidget({ className: 'zul.sel.Optgroup', extends: listgroup }, this);
  }
}

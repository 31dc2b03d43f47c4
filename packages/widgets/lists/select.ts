import { listbox, listitem } from '../../catalog/widgets/lists.js';
import { defineWidget } from '../../core/toolkit.js';
import { Listbox } from './listbox.js';
import { Listitem } from './listitem.js';

/** `zul.sel.Select`: a listbox whose mold is `select` from the start. */
export class Select<Item = unknown> extends Listbox<Item> {
  static {
    const mold = { ...listbox.properties.mold, default: 'select' };
    defineWidget({ className: 'zul.sel.Select', extends: listbox, properties: { mold } }, this);
  }
}

/** `zul.sel.Option`: ZK's class for the items of a `Select`. A plain listitem serves as well. */
export class Option extends Listitem {
  static {
    defineWidget({ className: 'zul.sel.Option', extends: listitem }, this);
  }
}

/** The further names of the select mold: `Optgroup`, and labels that are cut to a `maxlength`. */
import { listgroup } from '../catalog/widgets/lists.js';
import { defineWidget, shorten, type Widget } from '../core/toolkit.js';
import { escapeHtml } from '../protocol/index.js';
import { Listgroup, Option, Select } from '../widgets/classes.js';
import { addMembers } from './members.js';

const maxlengths = new WeakMap<Widget, number>();

export function addToSelectMold(): void {
  defineWidget({ className: 'zul.sel.Optgroup', extends: listgroup }, class Optgroup extends Listgroup {});
  addMembers(Select.prototype, {
    getMaxlength(): number {
      return maxlengths.get(this) ?? 0;
    },
    setMaxlength(maxlength: number | null): void {
      maxlengths.set(this, maxlength ?? 0);
      this.repaintLines_();
    },
  });
  addMembers(Option.prototype, {
    getMaxlength(): number {
      return Number(this.parent?.get('maxlength') ?? 0);
    },
    domLabel_(): string {
      return escapeHtml(shorten(this.getLabel(), this.getMaxlength()));
    },
  });
}

import type { SetOptions } from '../../catalog/index.js';
import { withTag } from '../components/relatives.js';
import type { Component } from '../engine/component.js';
import { NavitemBase } from './generated/navitem.generated.js';
import type { Navbar } from './navbar.js';

export class Navitem extends NavitemBase {
  getNavbar(): Navbar | null {
    let up: Component | null = this.parent;
    while (up?.spec.tags.includes('nav')) up = up.parent;
    return withTag<Navbar>(up, 'navbar');
  }

  /** Selecting it deselects the others of its navbar. */
  override setSelected(selected: boolean | null, options?: SetOptions): this {
    this.assignProperty('selected', selected, options);
    const all = this._selected ? this.getNavbar()?.getItems() : [];
    for (const other of all ?? []) if (other !== this) other.storeProperty('selected', false);
    return this;
  }
}

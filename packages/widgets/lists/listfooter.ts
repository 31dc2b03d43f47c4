import { listfooter } from '../../catalog/widgets/lists.js';
import { defineWidget, withSpec } from '../../core/toolkit.js';
import { FooterWidget } from '../mesh/footer-widget.js';
import { ifTagged, meshOf } from '../mesh/relatives.js';
import type { Listbox } from './listbox.js';
import type { Listheader } from './listheader.js';

export class Listfooter extends withSpec(FooterWidget, listfooter) {
  static {
    defineWidget(listfooter, this);
  }

  getListbox(): Listbox | null {
    return ifTagged(meshOf(this), 'listbox');
  }

  getListheader(): Listheader | null {
    return ifTagged(this.getHeaderWidget(), 'listheader');
  }
}

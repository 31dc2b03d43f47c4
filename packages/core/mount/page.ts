import { defineWidget } from '../widget/registry.js';
import { Widget } from '../widget/widget.js';

/** `zk.Page`: the element that holds the roots of a mount, and their ID space. */
export class Page extends Widget {
  static {
    defineWidget({ className: 'zk.Page', idSpace: true }, this);
  }
}

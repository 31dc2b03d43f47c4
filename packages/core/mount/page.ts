import { resolveSpec, rootSpecs } from '../../catalog/base.js';
import { builtIn } from '../widget/registry.js';
import { Widget } from '../widget/widget.js';

/** `zk.Page`: the element that holds the roots of a mount, and their ID space. */
export class Page extends Widget {
  static {
    Object.assign(this.prototype, {
      spec_: resolveSpec({ className: 'zk.Page', extends: rootSpecs.widget, idSpace: true }),
    });
    builtIn(this);
  }
}

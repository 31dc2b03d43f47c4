import { html as spec } from '../../catalog/widgets/basics.js';
import { defineWidget, html, nodeOf, parse, withSpec, type Markup } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';

/** The content that each element was last filled with. */
const filled = new WeakMap<Element, string>();

/** Trusted markup. It is parsed on its own, so that a stray end tag cannot harm the widgets around it. */
export class Html extends withSpec(ZulWidget, spec) {
  static {
    defineWidget(spec, this);
  }

  override draw_(): Markup {
    return html`<span${this.rootAttrs_()}></span>`;
  }

  override afterPaint_(): void {
    const node = nodeOf(this);
    const content = this.getContent();
    if ((filled.get(node) ?? '') !== content) node.replaceChildren(parse(content));
    filled.set(node, content);
  }
}

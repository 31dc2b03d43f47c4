import { frozen } from '../../catalog/widgets/mesh.js';
import { defineWidget, html, withSpec, type Markup } from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { meshOf } from './relatives.js';

/** Keeps the first columns of its parent in sight. It shows nothing itself: the parent's body is what scrolls. */
export class Frozen extends withSpec(ZulWidget, frozen) {
  static {
    defineWidget(frozen, this);
    this.prototype.sharedParts_ = { cave: '', right: '', scrollX: (widget) => meshOf(widget)?.$n('body') };
  }

  override states_() {
    return ['body', 'right'];
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_({ hidden: true })}></div>`;
  }

  override afterPaint_(): void {
    meshOf(this)?.changed_();
  }
}

import { portalchildren } from '../../catalog/widgets/portal.js';
import {
  attributes,
  childrenOf,
  defineWidget,
  html,
  parseElement,
  slot,
  whileBound,
  withSpec,
  type Markup,
  type Widget,
} from '../../core/toolkit.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { ZulWidget } from '../base/zul-widget.js';

/** By panel, what takes its grip away. */
const grips = new WeakMap<Widget, () => void>();

function addGrip(panel: Widget, node: HTMLElement): () => void {
  const grip = parseElement(
    html`<button type="button" id="${panel.uuid}-grip" class="z-portal-grip"></button>`,
  );
  const name = () => grip.setAttribute('aria-label', optionalMessage('portal.move', panel.get('title')));
  // The title may have changed since.
  grip.addEventListener('focus', name);
  name();
  node.prepend(grip);
  return () => grip.remove();
}

/** A column, or a row, of a portal layout. */
export class Portalchildren extends withSpec(ZulWidget, portalchildren) {
  static {
    defineWidget(portalchildren, this);
  }

  override onChildAdded_(panel: Widget): void {
    grips.get(panel)?.();
    grips.set(
      panel,
      whileBound(panel, (node) => addGrip(panel, node)),
    );
    this.repaint_();
  }

  override onChildRemoved_(panel: Widget): void {
    grips.get(panel)?.();
    this.repaint_();
  }

  override onChildVisible_(): void {
    this.repaint_();
  }

  panels_(): Widget[] {
    return childrenOf(this).filter((panel) => panel.isVisible());
  }

  override states_() {
    return [this.getTitle() && 'frame', this.getWidth() && 'sized'];
  }

  override draw_(): Markup {
    const title = this.getTitle();
    return html`<div${this.rootAttrs_(title ? { role: 'group', 'aria-labelledby': `${this.uuid}-title` } : {})}>
      <div${this.partAttrs_('title', 'title')}${attributes({ hidden: !title })}>${title}
        ${this.isCounterVisible() && html`<span class="${this.$s('counter')}">${this.panels_().length}</span>`}
      </div>
      <div${this.partAttrs_('cave', 'content')}>${slot()}</div>
    </div>`;
  }
}

import { tabs } from '../../catalog/widgets/tabs.js';
import {
  activeElement,
  defineWidget,
  html,
  nodeOf,
  slot,
  withSpec,
  zWatch,
  type Markup,
  type Widget,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { Tab } from './tab.js';
import { tabboxOf } from './tabbox-part.js';
import type { Tabbox } from './tabbox.js';

/** The list of tabs. It scrolls by itself, and adds buttons for a mouse while it overflows. */
export class Tabs extends withSpec(ZulWidget, tabs) {
  declare overflows_: boolean | undefined;
  declare isMeasureDue_: boolean | undefined;

  static {
    defineWidget(tabs, this);
  }

  getTabbox(): Tabbox | null {
    return tabboxOf(this);
  }

  /** True where the tabs stand one below the other. */
  isColumn_(): boolean {
    const tabbox = this.getTabbox();
    return !!tabbox && (tabbox.isVertical() || tabbox.inAccordionMold());
  }

  override onChildAdded_(child: Widget): void {
    this.getTabbox()?.sync_(child instanceof Tab && child.isSelected() ? child : undefined);
    this.reveal_();
  }

  /** The selection and the focus go to a neighbour. */
  override removeChild(child: Widget, ignoreDom?: boolean): boolean {
    if (child instanceof Tab && child.parent === this) {
      if (child.isSelected()) child.heir_()?.setSelected(true);
      if (child.desktop && activeElement() === child.$n()) this.getTabbox()?.getSelectedTab()?.focus();
    }
    return super.removeChild(child, ignoreDom);
  }

  override onChildRemoved_(): void {
    this.getTabbox()?.sync_();
    this.reveal_();
  }

  override afterPaint_(): void {
    zWatch.listen({ onSize: this });
  }

  onSize(): void {
    const [root, list, tab] = [nodeOf(this), this.$n('cave'), this.getTabbox()?.getSelectedTab()?.$n()];
    if (!list) return;
    const overflows = this.isColumn_()
      ? list.scrollHeight > root.offsetHeight
      : list.scrollWidth > root.offsetWidth;
    if (overflows !== !!this.overflows_) {
      this.overflows_ = overflows;
      this.repaint_();
    }
    if (!overflows || !tab) return;
    // `scrollIntoView` would move the page as well.
    const [outer, inner] = [list.getBoundingClientRect(), tab.getBoundingClientRect()];
    list.scrollBy({
      left: Math.min(inner.left - outer.left, Math.max(inner.right - outer.right, 0)),
      top: Math.min(inner.top - outer.top, Math.max(inner.bottom - outer.bottom, 0)),
      behavior: 'instant',
    });
  }

  /** Brings the selected tab into sight, once for all the changes of one task. */
  reveal_(): void {
    if (!this.desktop || this.isMeasureDue_) return;
    this.isMeasureDue_ = true;
    queueMicrotask(() => {
      this.isMeasureDue_ = false;
      if (this.desktop) this.onSize();
    });
  }

  scrollPage_(step: number): void {
    const list = nodeOf(this, 'cave');
    const forward = getComputedStyle(list).direction === 'rtl' ? -step : step;
    list.scrollBy(
      this.isColumn_()
        ? { top: step * list.clientHeight * 0.75 }
        : { left: forward * list.clientWidth * 0.75 },
    );
  }

  override draw_(): Markup {
    // The keyboard scrolls by selecting, so these are no stops.
    const scroller = (side: string) =>
      this.overflows_ &&
      html`<span id="${this.parent?.uuid}-${side}" class="z-tabbox-icon z-tabbox-${side}-scroll z-tool"></span>`;
    const list = this.controlAttrs_({ role: 'tablist', 'aria-orientation': this.isColumn_() && 'vertical' });
    return html`<div${this.rootAttrs_({}, { control: true })}>
      ${scroller('left')}<div${this.partAttrs_('cave', 'content')}${list}>${slot()}</div>${scroller('right')}
    </div>`;
  }
}

import { toolbar } from '../../catalog/widgets/menus.js';
import {
  afterPass,
  attributes,
  defineWidget,
  html,
  nodeOf,
  slot,
  withSpec,
  zWatch,
  type Markup,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { icon } from '../base/label-image-widget.js';
import { ZulWidget } from '../base/zul-widget.js';
import { openPopup } from '../behaviour/anchored-popup.js';
import { itemForKey } from '../behaviour/roving-focus.js';

export class Toolbar extends withSpec(ZulWidget, toolbar) {
  /** @internal Set while the popup is open. */
  declare closeOverflow_: (() => void) | undefined;

  static {
    defineWidget(toolbar, this);
  }

  inPanelMold(): boolean {
    return this.getMold() === 'panel';
  }

  /** @internal */
  overflows_(): boolean {
    return this.isOverflowPopup() && this.getOrient() === 'horizontal';
  }

  override states_() {
    return [this.getOrient(), this.inPanelMold() && 'panel', this.overflows_() && 'overflowpopup'];
  }

  override draw_(): Markup {
    const classes = this.getOverflowPopupIconSclass();
    const more = { 'aria-label': message('more'), 'aria-expanded': `${!!this.closeOverflow_}` };
    const overflow = html`<button type="button"${this.partAttrs_('btn', 'overflowpopup-button')}${attributes(more)}>
        ${classes && icon(classes)}
      </button>
      <div id="${this.uuid}-pp" class="${this.$s('popup')} z-floating"></div>`;
    return html`<div${this.rootAttrs_({ role: 'toolbar', 'aria-orientation': this.getOrient() })}>
      <div${this.partAttrs_('cave', 'content', this.getAlign())}>${slot()}</div>
      ${this.overflows_() && overflow}
    </div>`;
  }

  override repaint_(): void {
    if (this.desktop && !this.overflows_()) {
      this.closeOverflow_?.();
      this.takeBack_();
    }
    super.repaint_();
  }

  /** A reply may change the width of any child. */
  override afterPaint_(): void {
    const watcher = [this, this.fit_] as const;
    zWatch[this.overflows_() ? 'listen' : 'unlisten']({ onSize: watcher, onResponse: watcher });
  }

  override onChildAdded_(): void {
    this.onChildVisible_();
  }

  override onChildRemoved_(): void {
    this.onChildVisible_();
  }

  override onChildVisible_(): void {
    if (this.desktop && this.overflows_()) queueMicrotask(() => this.fit_());
  }

  override slotEnd_(slotName: string): [Node | null, Node | null] {
    const popup = this.$n('pp');
    return popup?.firstChild ? [popup, null] : super.slotEnd_(slotName);
  }

  /** @internal */
  takeBack_(): void {
    this.$n('cave')?.append(...(this.$n('pp')?.childNodes ?? []));
  }

  /** @internal Moves the last children into the popup until the rest fit. CSS shows the button while it holds any. */
  fit_(): void {
    const [cave, popup] = [nodeOf(this, 'cave'), this.$n('pp')];
    if (!this.desktop || !popup || this.closeOverflow_) return;
    this.takeBack_();
    while (cave.lastChild && cave.scrollWidth > cave.clientWidth) popup.prepend(cave.lastChild);
  }

  override doClick_(event: WidgetPointerEvent): void {
    const anchor = this.$n('btn');
    if (!anchor?.contains(event.domTarget)) return super.doClick_(event);
    if (this.closeOverflow_) return this.closeOverflow_();
    this.closeOverflow_ = openPopup(this, nodeOf(this, 'pp'), {
      anchor,
      position: 'after_end',
      onClose: () => {
        this.closeOverflow_ = undefined;
        afterPass(() => this.repaint_());
        this.onChildVisible_();
      },
    });
    this.repaint_();
  }

  /** Arrows go from button to button. Fields keep them for their carets, and popups for their own use. */
  override doKeyDown_(event: WidgetKeyEvent): void {
    super.doKeyDown_(event);
    if (event.stopped || !this.desktop) return;
    const buttons = [...nodeOf(this).querySelectorAll<HTMLElement>('button:enabled')].filter(
      (button) => button.tabIndex >= 0 && button.checkVisibility?.() !== false,
    );
    const next =
      buttons.includes(event.domTarget) &&
      event.target.getTopWidget() === this.getTopWidget() &&
      itemForKey(event, buttons, event.domTarget, {
        orient: this.closeOverflow_ ? 'both' : this.getOrient(),
      });
    if (!next) return;
    next.focus();
    event.stop();
  }
}

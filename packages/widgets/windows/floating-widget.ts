import {
  activeElement,
  afterPass,
  childrenOf,
  declareLayer,
  lower,
  zWatch,
  type Callbacks,
  type Desktop,
  type Omitted,
  type Skipper,
  type WatchController,
  type WidgetDomEvent,
} from '../../core/toolkit.js';
import { CaptionedWidget } from './captioned-widget.js';
import { enterStack, highestZIndex, isInStack, leaveStack, restack } from './stack.js';

/** The base of containers that can leave the flow and float in the top layer. A subclass says when. */
export class FloatingWidget extends CaptionedWidget {
  static {
    declareLayer(this);
  }

  /** True where it keeps the user from all beneath it. */
  isBlocking_(): boolean {
    return false;
  }

  /** Called when it begins to float or to block, but not after a redraw. */
  afterFloat_(): void {}

  /** The point of the viewport that `left` and `top` count from. */
  origin_(): [x: number, y: number] {
    return [-scrollX, -scrollY];
  }

  override domClass_(no?: Omitted): string {
    return super.domClass_(no) + (this.isFloating_() ? ' z-lifted' : '');
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    // Asked for before the children do, so that windows inside this one lie above it.
    afterPass(() => {
      if (this.isFloating_() && this.syncFloat_() && this.getZIndex() >= 0) restack(this, this.getZIndex());
    });
    super.bind_(desktop, skipper, after);
  }

  override unbind_(skipper?: Skipper | null, after?: Callbacks): void {
    leaveStack(this);
    super.unbind_(skipper, after);
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (!this.desktop) return;
    if (name === 'zIndex') restack(this, this.getZIndex());
    else if (/^(visible|mode|floatable)$/.test(name)) afterPass(() => this.syncFloat_());
  }

  /** Enters or leaves the stack, as its state asks. Returns true where it is new there. */
  syncFloat_(): boolean {
    const node = this.desktop && this.$n();
    if (!node) return false;
    const floats = this.isFloating_();
    zWatch[floats ? 'listen' : 'unlisten']({
      onShow: [this, this.syncFloat_],
      onHide: [this, this.beforeHidden_],
      onFloatUp: this,
    });
    if (!floats && node.hasAttribute('popover')) {
      lower(node);
      for (const name of ['--z-left', '--z-top']) node.style.removeProperty(name);
    }
    if (!floats || !this.isRealVisible()) {
      leaveStack(this);
      return false;
    }
    if (!node.hasAttribute('popover')) this.keepPlace_(node);
    const isNew = enterStack(this, this.isBlocking_());
    if (isNew) this.afterFloat_();
    return isNew;
  }

  /** Without `left` and `top` it floats where it would have stood, which the top layer does not know. */
  keepPlace_(node: HTMLElement): void {
    node.classList.add('z-unplaced');
    const { left, top } = node.getBoundingClientRect();
    node.classList.remove('z-unplaced');
    const [x, y] = this.origin_();
    node.style.setProperty('--z-left', `${left - x}px`);
    node.style.setProperty('--z-top', `${top - y}px`);
  }

  /** The watch comes before the change, and also for a widget that hides only its content. */
  beforeHidden_(): void {
    queueMicrotask(() => this.syncFloat_());
    leaveStack(this);
  }

  onFloatUp({ origin }: WatchController): void {
    if (origin?.getTopWidget() === this) this.setTopmost();
  }

  override doFocus_(event: WidgetDomEvent): void {
    if (event.target.getTopWidget() === this) this.setTopmost();
    super.doFocus_(event);
  }

  override raise_(): void {
    if (!restack(this)) return;
    this.setZIndex(highestZIndex() + 1);
    this.fire('onZIndex', { zIndex: this.getZIndex() });
  }

  /** The content comes before the caption, and the widget itself last. */
  override focus_(): boolean {
    const children = childrenOf(this).sort((one, other) => +!!this.slotOf_(one) - +!!this.slotOf_(other));
    if (children.some((child) => child.isRealVisible() && child.focus_())) return true;
    this.$n()?.focus({ preventScroll: isInStack(this) });
    return activeElement() === this.$n();
  }
}

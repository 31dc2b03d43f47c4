import type { SetOptions } from '../../catalog/base.js';
import { frame } from '../../catalog/widgets/windows.js';
import {
  activeElement,
  afterPass,
  attributes,
  childrenOf,
  declareSpec,
  html,
  lower,
  nodeOf,
  storeProperty,
  withSpec,
  zWatch,
  type Box,
  type Callbacks,
  type Content,
  type Desktop,
  type Markup,
  type Omitted,
  type Skipper,
  type WatchController,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import type { MessageKey } from '../../values/index.js';
import { moveByKey, moveByPointer, movedBox, type Gesture } from '../behaviour/movable.js';
import { drawEdges, edgeOf, resizedBox, type Edge } from '../behaviour/resizable.js';
import { requestClose } from '../behaviour/closing.js';
import { toolButton } from '../behaviour/tool-button.js';
import { CaptionedWidget } from './captioned-widget.js';
import { enterStack, highestZIndex, isInStack, leaveStack, maskOf, restack } from './stack.js';

const CONTROLS = 'button,a,input,select,textarea,label';
const pixels = (length: number) => `${Math.round(length)}px`;

/** The base of windows and panels: a header with buttons, floating in the top layer, and being moved and resized. */
export class Frame extends withSpec(CaptionedWidget, frame) {
  /** The user has moved or resized it, and so `left` and `top` say where it is. */
  declare moved_: boolean | undefined;

  static {
    declareSpec(frame, this.prototype);
    this.prototype.sharedParts_ = { mask: maskOf };
  }

  // ---- Floating: a subclass says when, in `isFloating_`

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
      for (const name of ['--z-left', '--z-top', '--z-order']) node.style.removeProperty(name);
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

  // ---- The header and the frame

  /** Fires `onClose`. It goes, unless a listener stops the event or the server is to decide. */
  close(): void {
    if (requestClose(this)) this.detach();
  }

  override setMinimized(minimized: boolean | null, options?: SetOptions): this {
    const was = this.isMinimized();
    storeProperty(this, 'minimized', minimized, options);
    return was === this.isMinimized() ? this : this.setVisible(was);
  }

  override setVisible(visible: boolean | null, options?: SetOptions): this {
    super.setVisible(visible, options);
    return this.isVisible() ? this.setMinimized(false) : this;
  }

  canMove_(): boolean {
    return this.isFloating_() && !this.isMaximized();
  }

  canResize_(): boolean {
    return this.isSizable() && !this.isMaximized();
  }

  override states_() {
    return [
      this.isMaximized() && 'maximized',
      this.canMove_() && 'movable',
      /none|false/.test(`${this.get('border')}`) && 'noborder',
    ];
  }

  drawTool_(name: string, kind: string, action: MessageKey): Markup {
    const state = action === 'restore' ? ` ${this.$s('maximized')}` : '';
    return toolButton(`${this.uuid}-${name}`, `${this.$s('icon')} ${this.$s(kind)}${state}`, action);
  }

  /** Nothing, where there is nothing to show. A header without buttons takes the arrow keys itself. */
  drawHeader_(firstTool?: Markup | false): Content {
    const label = this.labelId_();
    const tools = [
      firstTool,
      this.isMinimizable() && this.drawTool_('min', 'minimize', 'minimize'),
      this.isMaximizable() && this.drawTool_('max', 'maximize', this.isMaximized() ? 'restore' : 'maximize'),
      this.isClosable() && this.drawTool_('close', 'close', 'close'),
    ].filter(Boolean);
    const isStop = !tools.length && ((this.canMove_() && !this.isBlocking_()) || this.canResize_());
    return (
      (!!label || tools.length > 0) &&
      html`<div${this.partAttrs_('cap', 'header')}${isStop && attributes({ tabindex: 0, role: 'group', 'aria-labelledby': label })}>
        ${this.drawHeading_()}
        <div${this.partAttrs_('icons', 'icons')}>${tools}</div>
      </div>`
    );
  }

  drawFrame_(content: Content): Markup {
    const label = this.labelId_();
    const floats = this.isFloating_();
    const own = {
      role: floats ? 'dialog' : label && 'group',
      'aria-labelledby': label,
      'aria-modal': this.isBlocking_() && 'true',
      tabindex: floats && -1,
    };
    return html`<div${this.rootAttrs_(own)}>${content}${this.canResize_() && drawEdges()}</div>`;
  }

  // ---- Moving and resizing

  /** Where it is and how large, as events tell it. */
  bounds_(
    { left, top, width, height }: Box = nodeOf(this).getBoundingClientRect(),
  ): Record<keyof Box, string> {
    const [x, y] = this.origin_();
    return { left: pixels(left - x), top: pixels(top - y), width: pixels(width), height: pixels(height) };
  }

  /** Moves it, or with an `edge` resizes it. */
  gesture_(edge?: Edge): Gesture {
    const from = nodeOf(this).getBoundingClientRect();
    const floats = this.isFloating_();
    const least: [number, number] = [this.getMinwidth(), this.getMinheight()];
    const start = this.bounds_(from);
    const wasPlaced = this.getLeft() === start.left && this.getTop() === start.top;
    let bounds = start;
    return {
      move: (dx, dy) => {
        bounds = this.bounds_(edge ? resizedBox(from, edge, dx, dy, least) : movedBox(from, dx, dy));
        this.moved_ = floats;
        if (floats) this.setLeft(bounds.left).setTop(bounds.top).updateDomStyle_();
        if (edge) this.setHflex(null).setVflex(null).setWidth(bounds.width).setHeight(bounds.height);
      },
      end: () => {
        const hasMoved = !wasPlaced || bounds.left !== start.left || bounds.top !== start.top;
        if (floats && hasMoved) {
          this.fire('onMove', bounds);
          zWatch.fireDown('onMove', this);
        }
        if (edge) this.fire('onSize', bounds);
      },
    };
  }

  /** True for an event on the header itself or on its text, and not on a control in it. */
  isOnHeader_({ domTarget }: WidgetPointerEvent): boolean {
    const header = this.$n('cap');
    return !!header?.contains(domTarget) && !header.contains(domTarget.closest(`${CONTROLS},[popover]`));
  }

  toggleMaximized_(): void {
    this.setMaximized(!this.isMaximized());
    this.fire('onMaximize', { ...this.bounds_(), maximized: this.isMaximized() });
  }

  override doPointerDown_(event: WidgetPointerEvent): void {
    const edge = event.target === this ? edgeOf(event.domTarget, this.$n()) : undefined;
    if (edge || (this.canMove_() && this.isOnHeader_(event))) moveByPointer(event, () => this.gesture_(edge));
    super.doPointerDown_(event);
  }

  /** In the header, arrows move it, and with Shift they resize it. */
  override doKeyDown_(event: WidgetKeyEvent): void {
    const isInHeader = event.target === this && this.$n('cap')?.contains(event.domTarget);
    const can = isInHeader && (event.shiftKey ? this.canResize_() : this.canMove_());
    if (!can || !moveByKey(event, () => this.gesture_(event.shiftKey ? [1, 1] : undefined)))
      super.doKeyDown_(event);
  }

  override doDoubleClick_(event: WidgetPointerEvent): void {
    if (this.isMaximizable() && this.isOnHeader_(event)) this.toggleMaximized_();
    super.doDoubleClick_(event);
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    const { domTarget } = event;
    if (domTarget === this.$n('close')) this.close();
    else if (domTarget === this.$n('max')) this.toggleMaximized_();
    else if (domTarget === this.$n('min')) {
      const bounds = this.bounds_();
      this.setMinimized(true).fire('onMinimize', { ...bounds, minimized: true });
    } else super.doClick_(event, popupOnly);
  }
}

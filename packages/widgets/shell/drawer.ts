import { drawer } from '../../catalog/widgets/shell.js';
import {
  afterPass,
  childrenOf,
  defineWidget,
  html,
  isComposing,
  lower,
  nodeOf,
  slot,
  whileBound,
  withSpec,
  zWatch,
  type Callbacks,
  type Desktop,
  type Markup,
  type Skipper,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { toolButton } from '../behaviour/tool-button.js';
import { enterStack, isCovered, isInStack, leaveStack } from '../windows/stack.js';

/** Pixels from the edge of the window within which the mouse opens a drawer with `autodrop`. */
const EDGE = 4;

/** A panel that slides in from an edge of the window. It lies in the stack of floating windows. */
export class Drawer extends withSpec(ZulWidget, drawer) {
  static {
    defineWidget(drawer, this);
  }

  override $init(options?: Parameters<ZulWidget['$init']>[0]): void {
    super.$init(options);
    whileBound(this, () => watchPointer(this));
  }

  isOpen(): boolean {
    return this.isVisible();
  }

  /** Opens it, and fires `onOpen`. */
  open(): void {
    if (!this.isVisible()) this.setVisible(true).fire('onOpen', { open: true });
  }

  /** Closes it, and fires `onOpen`. */
  close(): void {
    if (this.isVisible()) this.setVisible(false).fire('onOpen', { open: false });
  }

  override isFloating_(): boolean {
    return true;
  }

  override propertyChanged_(name: string): void {
    super.propertyChanged_(name);
    if (this.desktop && (name === 'visible' || name === 'mask')) afterPass(() => syncStack(this));
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    afterPass(() => syncStack(this));
    // The watches come before the change.
    const sync = [this, () => queueMicrotask(() => syncStack(this))] as const;
    zWatch.listen({ onShow: sync, onHide: sync });
    super.bind_(desktop, skipper, after);
  }

  override unbind_(skipper?: Skipper | null, after?: Callbacks): void {
    leaveStack(this);
    super.unbind_(skipper, after);
  }

  override getScrollNode_(): HTMLElement | null {
    return this.$n('cave');
  }

  override states_() {
    return [this.getPosition()];
  }

  override draw_(): Markup {
    const title = this.getTitle();
    const own = {
      role: 'dialog',
      tabindex: -1,
      'aria-modal': this.isMask() && 'true',
      'aria-labelledby': title && `${this.uuid}-title`,
    };
    const header = html`<div${this.partAttrs_('header', 'header')}>
      <span${this.partAttrs_('title', 'title')}>${title}</span>
      ${this.isClosable() && toolButton(`${this.uuid}-close`, this.$s('close'), 'close')}
    </div>`;
    return html`<div${this.rootAttrs_(own)}>
      ${(!!title || this.isClosable()) && header}
      <div id="${this.uuid}-cave" class="${this.$s('cave')} z-flow">${slot()}</div>
    </div>`;
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    if (event.domTarget === this.$n('close')) this.close();
    else super.doClick_(event, popupOnly);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    if (event.key !== 'Escape' || isComposing(event) || event.target.getTopWidget() !== this)
      return super.doKeyDown_(event);
    this.close();
    event.stop();
  }
}

function syncStack(widget: Drawer): void {
  if (!widget.desktop) return;
  if (!widget.isRealVisible()) {
    leaveStack(widget);
    return lower(nodeOf(widget));
  }
  if (!enterStack(widget, widget.isMask())) return;
  if (!childrenOf(widget).some((child) => child.isRealVisible() && child.focus_()))
    nodeOf(widget).focus({ preventScroll: true });
}

/** Closes the drawer on a click beside it, and opens it for `autodrop`. Returns its own clean-up. */
function watchPointer(widget: Drawer): () => void {
  const controller = new AbortController();
  const options = { signal: controller.signal, capture: true };

  function dismiss(event: Event): void {
    if (!isInStack(widget) || isCovered(widget)) return;
    const path = event.composedPath().filter((each) => each instanceof Element);
    // A mask stays until the click, which would otherwise land on what is beneath.
    const isBeside = widget.isMask()
      ? event.type === 'click' && path[0]?.matches('.z-modal-mask')
      : event.type === 'pointerdown' && !path.some((node) => node.matches('[popover=manual],dialog'));
    if (isBeside) widget.close();
  }

  function drop({ clientX, clientY, pointerType, buttons }: PointerEvent): void {
    if (!widget.isAutodrop() || pointerType !== 'mouse' || buttons || nodeOf(widget).closest('[inert]'))
      return;
    const { clientWidth, clientHeight } = document.documentElement;
    const distances = {
      left: clientX,
      top: clientY,
      right: clientWidth - clientX,
      bottom: clientHeight - clientY,
    };
    if (distances[widget.getPosition()] <= EDGE && widget.parent?.isRealVisible()) widget.open();
  }

  addEventListener('click', dismiss, options);
  addEventListener('pointerdown', dismiss, options);
  addEventListener('pointermove', drop, options);
  return () => controller.abort();
}

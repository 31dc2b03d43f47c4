import { window as spec } from '../../catalog/widgets/windows.js';
import {
  activeElement,
  closest,
  defineWidget,
  follow,
  isAncestor,
  isComposing,
  nodeOf,
  onceUnbound,
  withSpec,
  type Markup,
  type Omitted,
  type WatchController,
  type WidgetKeyEvent,
} from '../../core/toolkit.js';
import { Frame } from './frame.js';
import { isCovered, isInStack } from './stack.js';

/** Auto margins between the edges of the viewport put it at an edge or in the middle. */
function anchorStyle(position: string, [start, end]: [string, string]): string {
  const [atStart, atEnd] = [position.includes(start), position.includes(end)];
  if (!atStart && !atEnd && !/\bcenter/.test(position)) return '';
  return `${start}:0;${end}:0;margin-${start}:${atStart ? 0 : 'auto'};margin-${end}:${atEnd ? 0 : 'auto'};`;
}

export class Window extends withSpec(Frame, spec) {
  declare stopFollowing_: (() => void) | undefined;

  static {
    defineWidget(spec, this);
  }

  doEmbedded(): void {
    this.setMode('embedded');
  }

  doOverlapped(): void {
    this.setMode('overlapped');
  }

  doPopup(): void {
    this.setMode('popup');
  }

  doHighlighted(): void {
    this.setMode('highlighted');
  }

  doModal(): void {
    this.setMode('modal');
  }

  /** Puts it back at its `position` after the user has moved it. */
  repos(): void {
    this.moved_ = false;
    this.updateDomStyle_();
  }

  override isFloating_(): boolean {
    return this.getMode() !== 'embedded';
  }

  override isBlocking_(): boolean {
    return /modal|highlighted/.test(this.getMode());
  }

  override origin_(): [number, number] {
    const corner = this.getPosition() === 'parent' && this.parent?.$n()?.getBoundingClientRect();
    if (corner) return [corner.left, corner.top];
    return this.isFixed_() ? [0, 0] : super.origin_();
  }

  /** True where it stays in the viewport while the page scrolls. */
  isFixed_(): boolean {
    return this.isBlocking_() || !!this.getPosition();
  }

  override propertyChanged_(name: string): void {
    if (name === 'position' || name === 'mode') this.moved_ = false;
    super.propertyChanged_(name);
    if (name === 'position') this.syncFloat_();
  }

  override syncFloat_(): boolean {
    const isNew = super.syncFloat_();
    this.stopFollowing_?.();
    this.stopFollowing_ = undefined;
    if (this.getPosition() === 'parent' && isInStack(this)) this.followParent_(nodeOf(this));
    return isNew;
  }

  followParent_(node: HTMLElement): void {
    const stop = follow([this.parent?.$n() ?? node, node], () => {
      const [x, y] = this.origin_();
      node.style.translate = `${x}px ${y}px`;
    });
    const release = onceUnbound(this, stop);
    this.stopFollowing_ = () => {
      release();
      stop();
      node.style.translate = '';
    };
  }

  override afterFloat_(): void {
    if (this.getMode() !== 'overlapped' && !nodeOf(this).contains(activeElement())) this.focus();
  }

  /** A press elsewhere hides a popup window, unless it is on a menu or the window lies under a modal one. */
  override onFloatUp(controller: WatchController): void {
    super.onFloatUp(controller);
    const { origin } = controller;
    const top = origin?.getTopWidget();
    if (!isAncestor(this, origin) && (!top || isInStack(top)) && !isCovered(this)) this.dismissPopup_();
  }

  dismissPopup_(): void {
    if (this.getMode() === 'popup' && isInStack(this)) this.setVisible(false).fire('onOpen', { open: false });
  }

  /** Escape hides a popup window and closes a closable modal one, unless `onCancel` is listened for in it. */
  override doKeyDown_(event: WidgetKeyEvent): void {
    super.doKeyDown_(event);
    if (event.key !== 'Escape' || event.stopped || event.domStopped || isComposing(event)) return;
    const listener = closest(event.target, (each) => each.isListen('onCancel'));
    if (event.target.getTopWidget() !== this || isAncestor(this, listener)) return;
    if (this.getMode() === 'popup') this.dismissPopup_();
    else if (this.isBlocking_() && this.isClosable()) this.close();
    else return;
    event.stop();
  }

  override states_() {
    return [this.getMode(), this.isFloating_() && this.isShadow() && 'shadow', ...super.states_()];
  }

  override domStyle_(no?: Omitted): string {
    const own = super.domStyle_(no);
    if (!this.isFloating_() || !this.isFixed_()) return own;
    const position = this.getPosition();
    const along = (sides: [string, string], place: string) =>
      this.moved_ ? '' : anchorStyle(position || (place ? '' : 'center'), sides);
    return `position:fixed;${own}${along(['left', 'right'], this.getLeft())}${along(['top', 'bottom'], this.getTop())}`;
  }

  override draw_(): Markup {
    return this.drawFrame_([
      this.drawHeader_(),
      this.drawContent_(this.getContentSclass(), this.getContentStyle()),
    ]);
  }
}

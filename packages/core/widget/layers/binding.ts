import { ZfuseError } from '../../../protocol/index.js';
import { declareLayer } from '../../classes/object.js';
import { elementById, type Bounds } from '../../dom/bounds.js';
import { applyStyles } from '../../dom/parse.js';
import { resumeWatches, suspendWatches } from '../../events/watch.js';
import type { Desktop } from '../../mount/desktop.js';
import { desktopFor } from '../../mount/desktops.js';
import { addToIndex, removeFromIndex } from '../bound-index.js';
import { listenByAttributes, runDataHandlers } from '../client-attributes.js';
import { focusState } from '../focus-state.js';
import { enterSpace, leaveSpace } from '../id-space.js';
import { bindOrWait, currentPass, inChildPass, runPass, unbindOrCancel, type Callbacks } from '../passes.js';
import type { Skipper } from '../skipper.js';
import { startAttachments, stopAttachments, type Attachment } from '../while-bound.js';
import type { Widget } from '../widget.js';
import { DrawingLayer } from './drawing.js';

/** Binds a widget whose markup has just been parsed into the page. */
export function bindParsed(widget: Widget, desktop: Desktop, skipper?: Skipper | null): void {
  const after: Callbacks = [];
  if (!widget.parent) desktop.roots_.add(widget);
  runPass({ desktop, skipper, after }, () => bindOrWait(widget, desktop, skipper, after));
}

function afterBind(widget: Widget): void {
  if (!widget.desktop) return;
  if (widget._scrollTop != null) widget.propertyChanged_('scrollTop');
  if (widget._scrollLeft != null) widget.propertyChanged_('scrollLeft');
  if (widget.domExtraAttrs) runDataHandlers(widget, widget.domExtraAttrs);
  widget.fire('onBind');
}

/** How a widget is tied to its DOM, and freed from it. */
export class BindingLayer extends DrawingLayer {
  /** The depth in the tree while bound, else -1. */
  declare bindLevel: number;
  /** @internal */
  declare node_: HTMLElement | null | undefined;
  /** @internal */
  declare attachments_: Set<Attachment> | undefined;
  /** @internal The root's attributes as drawn, where `drawn_` is absent. */
  declare drawnAttributes_: string | undefined;
  /** @internal A property changed between drawing and binding. */
  declare stale_: boolean | undefined;

  static {
    declareLayer(this);
    this.prototype.bindLevel = -1;
  }

  /** The widget's element, or the sub-node whose DOM id is `uuid-name`. */
  $n<Found extends HTMLElement = HTMLElement>(name?: string): Found | null {
    if (!name && this.node_) return this.node_ as Found;
    const desktop = this.desktop ?? this.parent?.desktop ?? currentPass()?.desktop;
    const node = elementById(name ? `${this.uuid}-${name}` : this.uuid, desktop?.host_);
    if (!name && this.desktop) this.node_ = node;
    return node as Found | null;
  }

  /** Forgets the element, for code that has replaced it by hand. */
  clearCache(): void {
    this.node_ = undefined;
  }

  /** The element that holds the children. */
  getCaveNode(): HTMLElement | null {
    return this.$n('cave') ?? this.$n();
  }

  /** All that the widget has put into its parent's DOM. */
  domBounds_(): Bounds | null {
    const node = this.$n();
    return node && [node, node];
  }

  /** Binds a widget whose `redrawHTML_` other code has put into the page. */
  bind(this: Widget, desktop?: Desktop | null, skipper?: Skipper | null): void {
    const node = this.$n();
    if (node) applyStyles(node);
    bindParsed(this, desktop ?? this.parent?.desktop ?? desktopFor(node), skipper);
  }

  /** Unbinds the widget and its descendants, and leaves their DOM where it is. */
  unbind(this: Widget, skipper?: Skipper | null): void {
    const after: Callbacks = [];
    this.desktop?.roots_.delete(this);
    runPass({ desktop: this.desktop, skipper, after }, () => unbindOrCancel(this, skipper, after));
  }

  /**
   * Called once the DOM is in the page; binds the children. Callbacks added to `after` run when the whole
   * subtree is bound.
   */
  bind_(this: Widget, desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    const pass = currentPass();
    desktop ??= pass?.desktop ?? undefined;
    after ??= pass?.after;
    if (!desktop || !after)
      throw new ZfuseError('bad-call', 'bind_ is a hook. Call bind() to bind a widget.');
    this.desktop = desktop;
    this.bindLevel = this.parent ? this.parent.bindLevel + 1 : 0;
    addToIndex(this);
    enterSpace(this);
    resumeWatches(this);
    if (this.drawn_ === undefined) this.drawnAttributes_ = this.domAttrs_();
    if (this.domExtraAttrs) listenByAttributes(this);
    if (this.firstChild) this.bindChildren_(desktop, skipper ?? pass?.skipper, after);
    if (this.stale_) this.repaint_();
    else this.afterPaint_();
    if (this.attachments_) after.push(() => this.desktop && startAttachments(this));
    const scrolls = this._scrollTop != null || this._scrollLeft != null;
    if (scrolls || this.domExtraAttrs || this.listeners_) after.push(() => afterBind(this));
  }

  bindChildren_(this: Widget, desktop: Desktop, skipper: Skipper | null | undefined, after: Callbacks): void {
    inChildPass(desktop, after, () => {
      for (let child = this.firstChild; child; child = child.nextSibling) {
        // A sibling's `bind_` may have added, and so bound, this one.
        if (!child.desktop && !skipper?.skipped(this, child)) bindOrWait(child, desktop, null, after);
      }
    });
  }

  /** Called before the DOM leaves the page; unbinds the children. Watches and `domListen_` end by themselves. */
  unbind_(this: Widget, skipper?: Skipper | null, after?: Callbacks): void {
    const pass = currentPass();
    this.release_(skipper ?? pass?.skipper, after ?? pass?.after ?? []);
  }

  /** @internal */
  release_(this: Widget, skipper: Skipper | null | undefined, after: Callbacks): void {
    if (this.firstChild) this.unbindChildren_(skipper, after);
    if (this.attachments_) stopAttachments(this);
    suspendWatches(this);
    leaveSpace(this);
    removeFromIndex(this);
    if (focusState.currentFocus === this) focusState.currentFocus = null;
    this.desktop = null;
    this.bindLevel = -1;
    this.node_ = this.drawn_ = undefined;
    if (this.listeners_) after.push(() => void this.fire('onUnbind'));
  }

  unbindChildren_(this: Widget, skipper: Skipper | null | undefined, after: Callbacks): void {
    inChildPass(this.desktop, after, () => {
      for (let child = this.firstChild, next; child; child = next) {
        next = child.nextSibling;
        if (!skipper?.skipped(this, child)) unbindOrCancel(child, null, after);
      }
    });
  }

  /** Called after binding and after each repaint, to set what markup cannot say, such as `checked`. */
  afterPaint_(): void {}
}

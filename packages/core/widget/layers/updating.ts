import { rootSpecs } from '../../../catalog/base.js';
import { quote, ZfuseError } from '../../../protocol/index.js';
import { declareLayer } from '../../classes/object.js';
import { removeBounds, replaceBounds, type Bounds } from '../../dom/bounds.js';
import { elementOf } from '../../dom/access.js';
import { parse } from '../../dom/parse.js';
import { patch, patchOwnAttributes } from '../../dom/patch.js';
import type { Desktop } from '../../mount/desktop.js';
import { desktopFor } from '../../mount/desktops.js';
import { playExit } from '../action.js';
import { widgetOfId } from '../bound-index.js';
import { ownMarkup } from '../own-markup.js';
import { afterPass, drawDeferred } from '../passes.js';
import type { Skipper } from '../skipper.js';
import { keepViewState } from '../view-state.js';
import type { Widget } from '../widget.js';
import { BindingLayer, bindParsed } from './binding.js';

const IN_CLASS = /^(sclass|[hv]flex)$/;
const IN_STYLE = /^(style|width|height|left|top|zIndex|visible|[hv]flex)$/;

function drawOver(widget: Widget, bounds: Bounds, skipper?: Skipper | null): void {
  replaceBounds(bounds, parse(widget.redrawHTML_(skipper), bounds[0].parentNode));
}

/** Draws a bound widget anew. `change` runs while it is unbound. */
export function redrawInPlace(widget: Widget, skipper?: Skipper | null, change?: () => void): void {
  const desktop = widget.desktop!;
  const bounds = widget.domBounds_();
  if (!bounds) return change?.();
  keepViewState(widget, () => {
    const kept = skipper?.skip(widget);
    const used = kept && skipper;
    widget.unbind(used);
    try {
      change?.();
      drawOver(widget, bounds, used);
      used?.restore(widget, kept!);
    } finally {
      bindParsed(widget, desktop, used);
    }
  });
}

/** Where the app's own code drew the widget, all that we know of its DOM is the root's attributes. */
function repaintRoot(widget: Widget): void {
  const node = widget.$n();
  if (widget.drawn_ !== undefined) widget.repaint_();
  else if (node)
    patchOwnAttributes(node, widget.drawnAttributes_!, (widget.drawnAttributes_ = widget.domAttrs_()));
}

/** How changes reach the DOM of a bound widget. */
export class UpdatingLayer extends BindingLayer {
  static {
    declareLayer(this);
  }

  /** Called by the setter of each declared property after a change, bound or not. */
  propertyChanged_(this: Widget, name: string): void {
    if (!this.desktop) {
      if (this.drawn_) this.stale_ = true;
    } else if (name === 'scrollTop' || name === 'scrollLeft') {
      const node = this.getScrollNode_();
      if (node) node[name] = this[`_${name}`] ?? 0;
    } else if (name === 'mold' && (!this.drawn_ || this.molds_()[this._mold] !== this.molds_().default)) {
      this.rerender();
    } else if (IN_CLASS.test(name) || IN_STYLE.test(name)) {
      if (IN_CLASS.test(name)) this.updateDomClass_();
      if (IN_STYLE.test(name)) this.updateDomStyle_();
    } else if (name === 'attributes' || (name in rootSpecs.widget.properties && name !== 'zclass'))
      repaintRoot(this);
    else this.repaint_();
  }

  /** The element that `scrollTop` and `scrollLeft` move. */
  getScrollNode_(): HTMLElement | null {
    return this.getCaveNode();
  }

  /** Brings the widget's own DOM up to date with `draw_`, in place. Children and focus stay untouched. */
  repaint_(this: Widget): void {
    const node = this.desktop && this.$n();
    const before = this.drawn_;
    if (this.stale_ || !this.desktop) this.stale_ = !this.desktop && !!before;
    if (!this.desktop) return;
    if (!node || before === undefined) return this.rerender();
    const after = ownMarkup(this);
    if (after !== before && !patch(node, before, after)) return this.rerender();
    this.drawn_ = after;
    this.afterPaint_();
  }

  updateDomClass_(this: Widget): void {
    if (this.desktop) repaintRoot(this);
  }

  updateDomStyle_(this: Widget): void {
    if (this.desktop) repaintRoot(this);
  }

  updateDomContent_(this: Widget): void {
    this.repaint_();
  }

  /** Unbinds, draws and binds again. Focus, caret and scroll positions stay. A number is accepted and ignored. */
  rerender(this: Widget, skipper?: Skipper | number | null): void {
    // Replacing DOM in the middle of a pass would pull it from under the hooks that are running.
    if (this.desktop)
      afterPass(() => this.desktop && redrawInPlace(this, typeof skipper === 'object' ? skipper : null));
  }

  /** Draws a widget with `renderdefer` now. */
  forcerender(this: Widget): void {
    drawDeferred(this);
  }

  /** Puts the widget into the page in place of an element. */
  replaceHTML(this: Widget, target: string | Element | JQuery, desktop?: Desktop | null): void {
    const node = elementOf(target);
    if (!node) throw new ZfuseError('no-target', `replaceHTML: ${quote(target)} matches no element.`);
    if (this.desktop && node === this.$n()) return this.rerender();
    const owner = desktop ?? desktopFor(node);
    const replaced = widgetOfId(node.id);
    if (replaced?.$n() === node) replaced.unbind();
    if (this.desktop) this.removeHTML_();
    drawOver(this, [node, node]);
    bindParsed(this, owner);
  }

  /** Where a child goes that has no later sibling in its slot: into a parent, before a node or at the end. */
  slotEnd_(this: Widget, slotName: string): [parent: Node | null, before: Node | null] {
    return [slotName ? this.$n(slotName) : this.getCaveNode(), null];
  }

  /** Draws and binds a child that has just been linked in before `before`. */
  insertChildHTML_(this: Widget, child: Widget, before: Widget | null, desktop: Desktop): void {
    const slotName = this.slotOf_(child);
    let next: ChildNode | undefined;
    for (let sibling = before; sibling && !next; sibling = sibling.nextSibling) {
      if (this.slotOf_(sibling) === slotName) next = sibling.domBounds_()?.[0];
    }
    const [parent, reference] = next ? [next.parentNode, next] : this.slotEnd_(slotName);
    if (!parent) return this.rerender();
    parent.insertBefore(parse(child.redrawHTML_(), parent), reference);
    bindParsed(child, desktop);
  }

  /** Unbinds a child that is about to be unlinked, and removes its DOM. */
  removeChildHTML_(child: Widget): void {
    child.removeHTML_();
  }

  removeHTML_(this: Widget): void {
    const bounds = this.domBounds_();
    this.unbind();
    if (bounds && !playExit(this, bounds)) removeBounds(bounds);
  }
}

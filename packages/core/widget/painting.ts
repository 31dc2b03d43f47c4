/** How a widget's markup reaches the DOM: first as part of a string, and then by patches or a redraw. */
import { rootSpecs } from '../../catalog/base.js';
import { quote, ZfuseError } from '../../protocol/index.js';
import { isBuiltIn } from '../classes/frames.js';
import { replaceBounds, type Bounds } from '../dom/bounds.js';
import { Markup, SLOT_START } from '../dom/markup.js';
import { parse, parseInert } from '../dom/parse.js';
import { patch, patchOwnAttributes } from '../dom/patch.js';
import { report } from '../errors.js';
import { deferInBatch } from './batch.js';
import { bindParsed } from './binding.js';
import { dragging, isDraggable } from './desktop.js';
import type { Skipper } from './skipper.js';
import { DRAWN, DRAWN_ATTRIBUTES, STALE, UNPAINTED } from './state.js';
import { keepViewState } from './view-state.js';
import type { Widget } from './widget.js';

/** The `draw_` methods of apps whose markup has been parsed and checked, which is too slow for each call. */
const checked = new WeakSet<object>();

const drawError = (widget: Widget, problem: string) =>
  new ZfuseError('bad-markup', `${widget.className}.draw_ ${problem}`);

function rootProblem(widget: Widget, text: string): string | undefined {
  const roots = [...parseInert(text).childNodes].filter(
    (node) => node instanceof Element || (node instanceof Text && node.data.trim()),
  );
  const [root] = roots;
  if (roots.length > 1) return `returned ${roots.length} roots. Put them into one element.`;
  if (!(root instanceof Element)) return 'returned no element.';
  if (root.id === widget.uuid) return undefined;
  return `returned a root without the widget's id. Write <${root.localName}\${this.rootAttrs_()}>.`;
}

/** The result of `draw_` as text. A mistake in an app's `draw_` gives an error that names it. */
function ownMarkup(widget: Widget): string {
  const markup: unknown = widget.draw_();
  if (!(markup instanceof Markup)) {
    const found = typeof markup === 'string' ? 'a plain string' : quote(markup);
    throw drawError(widget, `returned ${found}. Return zk.html\`…\`, which escapes the values in it.`);
  }
  if (!isBuiltIn(widget.draw_) && !checked.has(widget.draw_) && !('isRange_' in widget)) {
    checked.add(widget.draw_);
    const problem = rootProblem(widget, markup.text);
    if (problem) report(drawError(widget, problem));
  }
  return markup.text;
}

/** The default mold: the markup of `draw_`, with the children in its slots. */
export function fillSlots(this: Widget, out: string[], skipper?: Skipper | null): void {
  const text = (this[DRAWN] = ownMarkup(this));
  let done = 0;
  for (let start; (start = text.indexOf(SLOT_START, done)) >= 0;) {
    const end = text.indexOf('-->', start);
    out.push(text.slice(done, start));
    this.drawChildren_(out, text.slice(start + SLOT_START.length, end), skipper);
    done = end + 3;
  }
  out.push(done ? text.slice(done) : text);
}

export function drawOver(widget: Widget, bounds: Bounds, skipper?: Skipper | null): void {
  replaceBounds(bounds, parse(widget.redrawHTML_(skipper), bounds[0].parentNode));
}

/** Draws a bound widget anew. `change` runs while it is unbound. */
export function redrawInPlace(widget: Widget, skipper?: Skipper | null, change?: () => void): void {
  const { desktop } = widget;
  const bounds = widget.domBounds_();
  if (!desktop || !bounds) return change?.();
  keepViewState(widget, () => {
    const kept = skipper?.skip(widget);
    const used = kept && skipper;
    widget.unbind(used);
    try {
      change?.();
      drawOver(widget, bounds, used);
      if (kept) used?.restore(widget, kept);
    } finally {
      bindParsed(widget, desktop, used);
    }
  });
}

/** In a batch, puts a bound widget's `repaint_` off to its end, and returns true. */
export function deferPaint(widget: Widget): boolean {
  return !!widget.desktop && deferInBatch(widget, () => widget.repaint_());
}

/** How a widget with the app's own `redraw` is patched. Without it, such a widget is drawn anew. */
export const foreignDrawing: {
  markupOf?(widget: Widget): string;
  noteUnpainted?(widget: Widget, name: string): void;
} = {};

/** The work of `repaint_`. */
export function repaint(widget: Widget): void {
  if (deferPaint(widget)) return;
  const isForeign = widget[DRAWN] === undefined;
  const before = widget[DRAWN] ?? widget[UNPAINTED];
  if (isForeign) widget[UNPAINTED] = undefined;
  if (widget[STALE] || !widget.desktop) widget[STALE] = !widget.desktop && !!before;
  if (!widget.desktop) return;
  const node = widget.$n();
  if (!node || before === undefined) return widget.rerender();
  const after = (isForeign && foreignDrawing.markupOf?.(widget)) || ownMarkup(widget);
  if (after !== before && !patch(node, before, after)) return widget.rerender();
  if (isForeign) widget[DRAWN_ATTRIBUTES] = widget.domAttrs_();
  else widget[DRAWN] = after;
  widget.afterPaint_();
}

/** Where the app's own code drew the widget, all that we know of its DOM is the root's attributes. */
export function repaintRoot(widget: Widget): void {
  if (widget[DRAWN] !== undefined) return widget.repaint_();
  const node = widget.$n();
  if (node)
    patchOwnAttributes(node, widget[DRAWN_ATTRIBUTES] ?? '', (widget[DRAWN_ATTRIBUTES] = widget.domAttrs_()));
}

const IN_CLASS = /^(sclass|[hv]flex)$/;
const IN_STYLE = /^(style|width|height|left|top|zIndex|visible|[hv]flex)$/;

/** The work of `propertyChanged_`: the least that shows the new value of a property. */
export function showProperty(widget: Widget, name: string): void {
  if (name === 'draggable') {
    void dragging.use(() => {});
    if (widget.desktop) widget.cleanDrag_();
    if (widget.desktop && isDraggable(widget)) widget.initDrag_();
  }
  if (!widget.desktop) {
    if (widget[DRAWN]) widget[STALE] = true;
  } else if (name === 'scrollTop' || name === 'scrollLeft') {
    const node = widget.getScrollNode_();
    if (node) node[name] = widget[`_${name}`] ?? 0;
  } else if (
    name === 'mold' &&
    (!widget[DRAWN] || widget.molds_()[widget._mold] !== widget.molds_().default)
  ) {
    widget.rerender();
  } else if (IN_CLASS.test(name) || IN_STYLE.test(name)) {
    if (IN_CLASS.test(name)) widget.updateDomClass_();
    if (IN_STYLE.test(name)) widget.updateDomStyle_();
  } else if (name === 'attributes' || (name in rootSpecs.widget.properties && name !== 'zclass')) {
    repaintRoot(widget);
  } else widget.repaint_();
}

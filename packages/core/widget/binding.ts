/** Ties widgets to their DOM and frees them from it, a subtree in one pass. A hook that throws harms no other widget. */
import { timerDelay, ZfuseError } from '../../protocol/index.js';
import { attributes, html } from '../dom/markup.js';
import { attempt, report } from '../errors.js';
import { listenByAttributes, runDataHandlers } from './client-attributes.js';
import { isDraggable, type Desktop } from './desktop.js';
import { enterSpace, leaveSpace } from './id-space.js';
import { addToIndex, removeFromIndex } from './lookup.js';
import type { Skipper } from './skipper.js';
import {
  ATTACHMENTS,
  DORMANT,
  DRAWN,
  DRAWN_ATTRIBUTES,
  LISTENERS,
  NODE,
  ROOTS,
  STALE,
  UNPAINTED,
} from './state.js';
import { focusState } from './view-state.js';
import { resumeWatches, suspendWatches } from './watch.js';
import { startAttachments, stopAttachments } from './while-bound.js';
import type { Widget } from './widget.js';

export type Callbacks = (() => void)[];

export interface Pass {
  desktop: Desktop | null;
  skipper?: Skipper | null;
  after: Callbacks;
}

let running: Pass | undefined;
/** Widgets with `renderdefer` whose placeholder is drawn, each with its timer once that runs. */
const placeholders = new WeakMap<Widget, ReturnType<typeof setTimeout> | undefined>();
const released = new WeakSet<Widget>();

/** Supplies the arguments that an override of `bind_` or `unbind_` did not pass on. */
export function currentPass(): Pass | undefined {
  return running;
}

function within(pass: Pass, visit: () => void): void {
  const outer = running;
  running = pass;
  try {
    visit();
  } catch (error) {
    report(error);
  }
  running = outer;
}

/** Runs `visit` over a subtree, and then the callbacks that its hooks added to `after`. */
function runPass(pass: Pass, visit: () => void): void {
  within(pass, visit);
  for (const callback of pass.after) attempt(callback);
}

/** Runs `visit` for children, who share their parent's `after` but not its skipper. */
function inChildPass(desktop: Desktop | null, after: Callbacks, visit: () => void): void {
  const shared = running?.after === after && running.desktop === desktop && !running.skipper && running;
  within(shared || { desktop, after }, visit);
}

const isDeferred = (widget: Widget) => widget._renderdefer >= 0 && placeholders.has(widget);

/** Draws a widget, or the placeholder that its `renderdefer` asks for. */
export function drawOrDefer(widget: Widget, out: string[]): void {
  if (widget._renderdefer < 0 || released.has(widget)) return widget.redraw(out);
  placeholders.set(widget, undefined);
  const own = attributes({ id: widget.uuid, style: widget.domStyle_() });
  out.push(html`<div class="z-renderdefer" aria-busy="true"${own}></div>`.text);
}

/** Draws a deferred widget now. Returns false for any other. */
export function drawDeferred(widget: Widget, desktop = widget.parent?.desktop): boolean {
  if (!placeholders.has(widget)) return false;
  clearTimeout(placeholders.get(widget));
  placeholders.delete(widget);
  released.add(widget);
  const node = widget.$n();
  if (node && desktop) widget.replaceHTML(node, desktop);
  return true;
}

function bindOrWait(widget: Widget, desktop: Desktop, skipper: Pass['skipper'], after: Callbacks): void {
  try {
    if (!isDeferred(widget)) return widget.bind_(desktop, skipper, after);
    const draw = () => attempt(() => drawDeferred(widget, desktop));
    placeholders.set(widget, setTimeout(draw, timerDelay(widget._renderdefer)));
  } catch (error) {
    report(error);
  }
}

function unbindOrCancel(widget: Widget, skipper: Pass['skipper'], after: Callbacks): void {
  if (!widget.desktop) {
    clearTimeout(placeholders.get(widget));
    placeholders.delete(widget);
    return;
  }
  try {
    widget.unbind_(skipper, after);
  } catch (error) {
    report(error);
  }
  // An override that threw, or did not call the original, must not keep the widget in the indexes.
  if (widget.desktop) releaseWidget(widget, skipper, after);
}

/** Runs `callback` when the pass under way has ended: at once, where there is none. */
export function afterPass(callback: () => void): void {
  if (running) running.after.push(callback);
  else callback();
}

/** Binds a widget whose markup has just been parsed into the page. */
export function bindParsed(widget: Widget, desktop: Desktop, skipper?: Skipper | null): void {
  const after: Callbacks = [];
  if (!widget.parent) desktop[ROOTS].add(widget);
  runPass({ desktop, skipper, after }, () => bindOrWait(widget, desktop, skipper, after));
}

function afterBind(widget: Widget): void {
  if (!widget.desktop) return;
  if (widget._scrollTop != null) widget.propertyChanged_('scrollTop');
  if (widget._scrollLeft != null) widget.propertyChanged_('scrollLeft');
  if (widget.domExtraAttrs) runDataHandlers(widget, widget.domExtraAttrs);
  widget.fire('onBind');
}

/** The work of `bind_`. The running pass supplies what an override did not pass on. */
export function bindWidget(
  widget: Widget,
  given?: Desktop,
  skipper?: Skipper | null,
  callbacks?: Callbacks,
): void {
  const desktop = given ?? running?.desktop;
  const after = callbacks ?? running?.after;
  if (!desktop || !after) throw new ZfuseError('bad-call', 'bind_ is a hook. Call bind() to bind a widget.');
  widget.desktop = desktop;
  widget.bindLevel = widget.parent ? widget.parent.bindLevel + 1 : 0;
  addToIndex(widget);
  enterSpace(widget);
  resumeWatches(widget);
  if (widget[DRAWN] === undefined) widget[DRAWN_ATTRIBUTES] = widget.domAttrs_();
  if (widget.domExtraAttrs) listenByAttributes(widget, widget.domExtraAttrs);
  if (isDraggable(widget)) widget.initDrag_();
  if (!widget[DORMANT] && widget.firstChild)
    widget.bindChildren_(desktop, skipper ?? running?.skipper, after);
  if (widget[STALE]) widget.repaint_();
  else widget.afterPaint_();
  if (widget[ATTACHMENTS]) after.push(() => widget.desktop && startAttachments(widget));
  const scrolls = widget._scrollTop != null || widget._scrollLeft != null;
  if (scrolls || widget.domExtraAttrs || widget[LISTENERS]) after.push(() => afterBind(widget));
}

export function bindChildren(
  widget: Widget,
  desktop: Desktop,
  skipper: Pass['skipper'],
  after: Callbacks,
): void {
  inChildPass(desktop, after, () => {
    for (let child = widget.firstChild; child; child = child.nextSibling) {
      // A sibling's `bind_` may have added, and so bound, this one.
      if (!child.desktop && !skipper?.skipped(widget, child)) bindOrWait(child, desktop, null, after);
    }
  });
}

export function unbindSubtree(widget: Widget, skipper: Pass['skipper']): void {
  const after: Callbacks = [];
  widget.desktop?.[ROOTS].delete(widget);
  runPass({ desktop: widget.desktop, skipper, after }, () => unbindOrCancel(widget, skipper, after));
}

/** The work of `unbind_`. */
export function releaseWidget(widget: Widget, skipper: Pass['skipper'], after: Callbacks): void {
  if (!widget[DORMANT] && widget.firstChild) widget.unbindChildren_(skipper, after);
  if (isDraggable(widget)) widget.cleanDrag_();
  if (widget[ATTACHMENTS]) stopAttachments(widget);
  suspendWatches(widget);
  leaveSpace(widget);
  removeFromIndex(widget);
  if (focusState.currentFocus === widget) focusState.currentFocus = null;
  widget.desktop = null;
  widget.bindLevel = -1;
  if (widget[UNPAINTED]) widget[UNPAINTED] = undefined;
  widget[NODE] = widget[DRAWN] = undefined;
  if (widget[LISTENERS]) after.push(() => void widget.fire('onUnbind'));
}

export function unbindChildren(widget: Widget, skipper: Pass['skipper'], after: Callbacks): void {
  inChildPass(widget.desktop, after, () => {
    for (let child = widget.firstChild, next; child; child = next) {
      next = child.nextSibling;
      if (!skipper?.skipped(widget, child)) unbindOrCancel(child, null, after);
    }
  });
}

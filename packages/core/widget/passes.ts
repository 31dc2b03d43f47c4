/** One pass of drawing, binding or unbinding over a subtree. A hook that throws harms no other widget. */
import { timerDelay } from '../../protocol/index.js';
import { html, attributes } from '../dom/markup.js';
import { attempt, report } from '../errors.js';
import type { Desktop } from '../mount/desktop.js';
import type { Skipper } from './skipper.js';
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
export function runPass(pass: Pass, visit: () => void): void {
  within(pass, visit);
  for (const callback of pass.after) attempt(callback);
}

/** Runs `visit` for children, who share their parent's `after` but not its skipper. */
export function inChildPass(desktop: Desktop | null, after: Callbacks, visit: () => void): void {
  const isSame = running?.after === after && running.desktop === desktop && !running.skipper;
  within(isSame ? running! : { desktop, after }, visit);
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

export function bindOrWait(
  widget: Widget,
  desktop: Desktop,
  skipper: Pass['skipper'],
  after: Callbacks,
): void {
  try {
    if (!isDeferred(widget)) return widget.bind_(desktop, skipper, after);
    const draw = () => attempt(() => drawDeferred(widget, desktop));
    placeholders.set(widget, setTimeout(draw, timerDelay(widget._renderdefer)));
  } catch (error) {
    report(error);
  }
}

export function unbindOrCancel(widget: Widget, skipper: Pass['skipper'], after: Callbacks): void {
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
  if (widget.desktop) widget.release_(skipper, after);
}

/** Runs `callback` when the pass under way has ended: at once, where there is none. */
export function afterPass(callback: () => void): void {
  if (running) running.after.push(callback);
  else callback();
}

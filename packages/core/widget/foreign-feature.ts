/** Lets a widget that an app draws by its own `redraw` or mold keep its element when a declared property changes. */
import { rootSpecs } from '../../catalog/base.js';
import { isBuiltIn } from '../classes/frames.js';
import { slot } from '../dom/markup.js';
import { fillSlots, foreignDrawing } from './painting.js';
import { DRAWN, UNPAINTED } from './state.js';
import { childrenOf } from './tree.js';
import type { Widget } from './widget.js';

/** What an app's own `redraw` or mold draws now, with a slot in place of each child. */
function markupOf(widget: Widget): string {
  const out: string[] = [];
  const restorers = childrenOf(widget).map((child) => {
    const own = Object.getOwnPropertyDescriptor(child, 'redraw');
    child.redraw = (into) => void into.push(slot(child.uuid).text);
    return () =>
      own ? Object.defineProperty(child, 'redraw', own) : Reflect.deleteProperty(child, 'redraw');
  });
  try {
    widget.redraw(out);
  } finally {
    for (const restore of restorers) restore();
    widget[DRAWN] = undefined;
  }
  return out.join('').trim();
}

/**
 * The app's own setters update such a widget's DOM by hand, so its first markup says nothing of the present.
 * Drawing it just before and after a change gives what that change alone does.
 */
function noteUnpainted(widget: Widget, name: string): void {
  if (widget[DRAWN] !== undefined || (name in rootSpecs.widget.properties && name !== 'zclass')) return;
  if (!isBuiltIn(widget.redraw) || (widget.molds_()[widget._mold] ?? widget.molds_().default) !== fillSlots)
    widget[UNPAINTED] ??= markupOf(widget);
}

Object.assign(foreignDrawing, { markupOf, noteUnpainted });

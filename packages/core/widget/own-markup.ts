import { quote, ZfuseError } from '../../protocol/index.js';
import { isBuiltIn } from '../classes/frames.js';
import { Markup } from '../dom/markup.js';
import { parseInert } from '../dom/parse.js';
import { report } from '../errors.js';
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
export function ownMarkup(widget: Widget): string {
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

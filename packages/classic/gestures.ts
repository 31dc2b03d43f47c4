/** Gestures for which ZK's client sends an event and our widgets do not. Java listeners may count on them. */
import type { Widget, WidgetKeyEvent, WidgetPointerEvent } from '../core/toolkit.js';
import { Calendar } from '../widgets/dates/calendar.js';
import { SelectWidget } from '../widgets/lists/select-widget.js';
import { Menuitem } from '../widgets/menus/menuitem.js';
import { Menupopup } from '../widgets/menus/menupopup.js';

/** Turning a calendar's page moves its value along. */
function pickAfterTurn(this: Calendar, { domTarget }: WidgetPointerEvent): void {
  const view = this.view_!;
  const isTurn = view.level === 'day' && ['left', 'right'].some((name) => this.$n(name)?.contains(domTarget));
  if (isTurn && view.firstAllowed(view.cursor)) this.pickDay_(view.cursor);
}

/** Before Shift and a key extend a selection, the item that they start from is reported. */
function reportStart(this: SelectWidget, { shiftKey, key, domTarget }: WidgetKeyEvent): void {
  const extending = shiftKey && this.isMultiple() && /^((Arrow|Page)(Up|Down)|Home|End)$/.test(key);
  const reference = extending && domTarget === this.$n('body') && this.rowAt_(this.currentIndex_());
  if (reference) this.fire('onSelect', { items: this.getSelectedItems(), reference, shiftKey });
}

/** After a choice in a submenu, its closing is reported once more when the menus around it have closed. */
function reportClosingAgain(this: Menuitem): void {
  const popup = this.parent;
  if (!(popup instanceof Menupopup && popup.parent?.parent instanceof Menupopup)) return;
  queueMicrotask(() => popup.isOpen() || popup.fire('onOpen', { open: false }));
}

export function adaptGestures(widget: Widget): void {
  if (widget instanceof Menuitem) widget.listen({ onClick: reportClosingAgain } as never);
  if (widget instanceof Calendar) widget.listen({ onClick: pickAfterTurn } as never);
  if (widget instanceof SelectWidget) widget.listen({ onKeyDown: reportStart } as never);
}

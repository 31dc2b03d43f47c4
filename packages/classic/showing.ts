/** Work that has to wait until a widget, and all that came with it, is in the page. */
import { attempt, type Widget } from '../core/toolkit.js';

const due: (() => unknown)[] = [];

function runDue(): void {
  for (let action; (action = due.shift());) attempt(action);
}

export function onceShown(widget: Widget, action: () => unknown): void {
  const makeDue = () => void (due.push(action), queueMicrotask(runDue));
  const listener = { onBind: () => (widget.unlisten(listener), makeDue()) };
  if (widget.desktop) makeDue();
  else widget.listen(listener);
}

/** Runs `change` and then the work that it made due, so that the next command finds an included page. */
export function showing<Result>(change: () => Result): Result {
  const result = change();
  runDue();
  return result;
}

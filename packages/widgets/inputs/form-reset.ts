import { onceUnbound, type Widget } from '../../core/toolkit.js';

/** Until the widget is unbound, calls `callback` just before the form of `control`, if any, resets its controls. */
export function onFormReset(
  widget: Widget,
  control: { form: Node | null } | null,
  callback: () => void,
): void {
  const form = control?.form;
  if (!form) return;
  // At the root, the page's own listeners have had their chance to cancel it.
  const root = form.getRootNode();
  const listener = (event: Event) => event.target === form && !event.defaultPrevented && callback();
  root.addEventListener('reset', listener);
  onceUnbound(widget, () => root.removeEventListener('reset', listener));
}

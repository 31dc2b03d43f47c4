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

const firstStates = /* @__PURE__ */ new WeakMap<Widget, unknown>();

/** For `bind_`: a reset of the widget's form calls `restore` with the `state` that it had when it was first bound. */
export function restoreOnReset<State>(widget: Widget, state: State, restore: (first: State) => void): void {
  if (!firstStates.has(widget)) firstStates.set(widget, state);
  const control = widget.$n<HTMLInputElement>('real') ?? widget.$n<HTMLInputElement>();
  onFormReset(widget, control, () => restore(firstStates.get(widget) as State));
}

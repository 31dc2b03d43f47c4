import type { SetOptions } from '../../catalog/base.js';
import { zulWidget } from '../../catalog/widgets/zul.js';
import {
  closest,
  defineWidget,
  Feature,
  storeProperty,
  Widget,
  withSpec,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { isPressed, parseCtrlKeys } from './ctrl-keys.js';

/** What `popup` and `context` do. It comes with the class `Popup`. */
export const popups = new Feature<{
  /** Opens the popup that a property names. */
  trigger(widget: Widget, property: 'popup' | 'context', event: WidgetPointerEvent): void;
  /** Tells assistive technology of a widget's `popup`. */
  mark(widget: Widget): void;
}>('popup');

const OWN_ENTER = 'button,a,summary,[type=button],[type=submit],[contenteditable]';

function keyEventName(widget: Widget, event: WidgetKeyEvent): string | undefined {
  const keys = widget instanceof ZulWidget && widget.getCtrlKeys();
  if (keys && parseCtrlKeys(keys).some((shortcut) => isPressed(shortcut, event))) return 'onCtrlKey';
  if (event.key === 'Escape') return 'onCancel';
  const { target } = event;
  return event.key === 'Enter' && !(target instanceof ZulWidget && target.usesEnter_(event))
    ? 'onOK'
    : undefined;
}

/** `zul.Widget`: the base of the visible widgets. */
export class ZulWidget extends withSpec(Widget, zulWidget) {
  static {
    defineWidget(zulWidget, this);
  }

  override setCtrlKeys(keys: string | null, options?: SetOptions): this {
    parseCtrlKeys(String(keys ?? ''));
    return storeProperty(this, 'ctrlKeys', keys, options);
  }

  override setPopup(popup: string | null, options?: SetOptions): this {
    storeProperty(this, 'popup', popup, options);
    if (popup || popups.api) void popups.use(({ mark }) => mark(this));
    return this;
  }

  override shallIgnoreClick_(): boolean {
    return this.get('disabled') === true;
  }

  /** With `popupOnly`, the caller has fired the event, and it is not to climb. */
  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    popups.api?.trigger(this, 'popup', event);
    if (!popupOnly) super.doClick_(event);
  }

  override doRightClick_(event: WidgetPointerEvent): void {
    popups.api?.trigger(this, 'context', event);
    super.doRightClick_(event);
  }

  /** True where Enter has a meaning of its own here, and so is no `onOK`. */
  usesEnter_(event: WidgetKeyEvent): boolean {
    return event.domTarget.matches(OWN_ENTER) || event.domTarget.localName === 'textarea';
  }

  /** Called on the focused widget before `onOK`, `onCancel` or `onCtrlKey` is fired. */
  beforeCtrlKeys_(_event: WidgetKeyEvent): void {}

  /** Enter, Escape and shortcuts go to the nearest widget that listens for them. */
  override afterKeyDown_(event: WidgetKeyEvent): void {
    let name: string | undefined;
    const listener = closest(this, (each) => (name = keyEventName(each, event)) && each.isListen(name));
    if (!listener || !name) return;
    if (event.target instanceof ZulWidget) event.target.beforeCtrlKeys_(event);
    listener.fire(name, { ...event.data, reference: event.target });
    event.stop();
  }
}

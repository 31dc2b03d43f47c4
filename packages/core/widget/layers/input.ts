import { capitalized } from '../../../catalog/base.js';
import { declareLayer } from '../../classes/object.js';
import type { Method } from '../../classes/types.js';
import type { WidgetDomEvent, WidgetKeyEvent, WidgetPointerEvent } from '../../events/dom-event.js';
import { listenToNode, unlistenToNode } from '../../events/node-listeners.js';
import type { Widget } from '../widget.js';
import { EventLayer } from './events.js';

type Hook = Extract<keyof InputLayer, `do${Capitalize<string>}_`>;

function climb(widget: Widget, hook: Hook, event: WidgetDomEvent): void {
  if (!(/Click/.test(hook) && widget.shallIgnoreClick_(event))) widget.fireX(event);
  if (!event.stopped && !event.shallStop) widget.parent?.[hook](event as never);
}

/** What a widget hears of mouse and keyboard. Each `do…_` fires the event, and passes it to the parent unless stopped. */
export class InputLayer extends EventLayer {
  static {
    declareLayer(this);
  }

  doClick_(this: Widget, event: WidgetPointerEvent): void {
    climb(this, 'doClick_', event);
  }

  doDoubleClick_(this: Widget, event: WidgetPointerEvent): void {
    climb(this, 'doDoubleClick_', event);
  }

  doRightClick_(this: Widget, event: WidgetPointerEvent): void {
    climb(this, 'doRightClick_', event);
  }

  /** Mouse, pen or finger: where a drag starts. */
  doPointerDown_(this: Widget, event: WidgetPointerEvent): void {
    climb(this, 'doPointerDown_', event);
  }

  doMouseDown_(this: Widget, event: WidgetPointerEvent): void {
    climb(this, 'doMouseDown_', event);
  }

  doMouseUp_(this: Widget, event: WidgetPointerEvent): void {
    climb(this, 'doMouseUp_', event);
  }

  doMouseMove_(this: Widget, event: WidgetPointerEvent): void {
    climb(this, 'doMouseMove_', event);
  }

  doMouseOver_(this: Widget, event: WidgetPointerEvent): void {
    climb(this, 'doMouseOver_', event);
  }

  doMouseOut_(this: Widget, event: WidgetPointerEvent): void {
    climb(this, 'doMouseOut_', event);
  }

  doKeyDown_(this: Widget, event: WidgetKeyEvent): void {
    climb(this, 'doKeyDown_', event);
  }

  doKeyUp_(this: Widget, event: WidgetKeyEvent): void {
    climb(this, 'doKeyUp_', event);
  }

  doKeyPress_(this: Widget, event: WidgetKeyEvent): void {
    climb(this, 'doKeyPress_', event);
  }

  doPaste_(this: Widget, event: WidgetDomEvent): void {
    climb(this, 'doPaste_', event);
  }

  doFocus_(this: Widget, event: WidgetDomEvent): void {
    climb(this, 'doFocus_', event);
  }

  doBlur_(this: Widget, event: WidgetDomEvent): void {
    climb(this, 'doBlur_', event);
  }

  /** The DOM's `input` event, from one of the widget's own controls. It fires nothing and does not climb. */
  doInput_(_event: WidgetDomEvent): void {}

  /** The DOM's `select` event, when text in one of the widget's own controls is selected. It does not climb. */
  doSelect_(_event: WidgetDomEvent): void {}

  /** Called on the target after a key that no `doKeyDown_` stopped and that no input method is using. */
  afterKeyDown_(event: WidgetKeyEvent): void {
    this.parent?.afterKeyDown_(event);
  }

  /** True where clicks are to pass this widget by, as they do a disabled one. */
  shallIgnoreClick_(_event: WidgetDomEvent): boolean {
    return false;
  }

  /** Listens to a DOM node until the widget is unbound. Without `method`, `onFoo` calls `_doFoo`. */
  domListen_(this: Widget, node: EventTarget | JQuery, name: string, method?: string | Method): Widget {
    listenToNode(this, node, name, method ?? `_do${capitalized(name.replace(/^on/, ''))}`);
    return this;
  }

  domUnlisten_(this: Widget, node: EventTarget | JQuery, name: string, method?: string | Method): Widget {
    unlistenToNode(this, node, name, method ?? `_do${capitalized(name.replace(/^on/, ''))}`);
    return this;
  }
}

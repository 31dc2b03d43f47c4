import { hasDragType, takesDrop } from '../../../protocol/index.js';
import { declareLayer } from '../../classes/object.js';
import type { WidgetKeyEvent, WidgetPointerEvent } from '../../events/dom-event.js';
import { widgetOfNode } from '../bound-index.js';
import type { Drag } from '../drag-and-drop.js';
import { dragByKeys } from '../drag-by-keys.js';
import { dragByPointer } from '../drag-by-pointer.js';
import { closest, itemKeyOf } from '../family.js';
import { keyTarget } from '../view-state.js';
import type { Widget } from '../widget.js';
import { InputLayer } from './input.js';

const isDraggable = ({ _draggable }: Widget) => hasDragType(_draggable);

/** The hooks of `draggable` and `droppable`. */
export class DraggingLayer extends InputLayer {
  static {
    declareLayer(this);
  }

  override doPointerDown_(this: Widget, event: WidgetPointerEvent): void {
    if (isDraggable(this) && !this.ignoreDrag_([event.pageX, event.pageY], event)) dragByPointer(this, event);
    super.doPointerDown_(event);
  }

  override doKeyDown_(this: Widget, event: WidgetKeyEvent): void {
    const picksUp = event.altKey && event.key === 'Enter';
    const control = picksUp && closest(widgetOfNode(keyTarget(event.domTarget)), isDraggable);
    if (!control || control.ignoreDrag_([0, 0], event as never)) return super.doKeyDown_(event);
    dragByKeys(control, event);
    event.stop();
  }

  /** True where a press is to start no drag: on a disabled widget, in a field, or in what floats above it. */
  ignoreDrag_(this: Widget, _point: [x: number, y: number], event?: WidgetPointerEvent): boolean {
    if (this.get('disabled') === true) return true;
    const control = event?.domTarget.closest('input,textarea,select,[contenteditable]');
    return (
      !!event && ((!!control && control !== this.$n()) || event.target.getTopWidget() !== this.getTopWidget())
    );
  }

  /** The text that follows the pointer. */
  getDragMessage_(): string | null | undefined {
    const node = this.$n();
    return node?.innerText ?? node?.textContent;
  }

  /** The widget that would take `dragged` if it were dropped here: this one, an ancestor or none. */
  getDrop_(this: Widget, dragged: Widget): Widget | null {
    if (this === dragged) return null;
    const accepts = takesDrop(this.getDroppable(), dragged.getDraggable());
    return accepts && this.get('disabled') !== true ? this : (this.parent?.getDrop_(dragged) ?? null);
  }

  /** Shows that something that it takes is over it, or no longer is. */
  dropEffect_(isOver: boolean): void {
    this.$n()?.classList.toggle('z-drag-over', isOver);
  }

  onDrop_(this: Widget, drag: Drag, event: WidgetPointerEvent): void {
    this.fire('onDrop', { ...event.data, dragged: drag.control, draggedKey: itemKeyOf(drag.control) });
  }
}

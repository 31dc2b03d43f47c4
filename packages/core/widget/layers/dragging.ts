import { declareLayer } from '../../classes/object.js';
import type { WidgetPointerEvent } from '../../events/dom-event.js';
import { trackDragAndDrop, type Drag } from '../drag-and-drop.js';
import type { Widget } from '../widget.js';
import { InputLayer } from './input.js';

/** The hooks of `draggable` and `droppable`. */
export class DraggingLayer extends InputLayer {
  static {
    declareLayer(this);
  }

  override doPointerDown_(this: Widget, event: WidgetPointerEvent): void {
    const isDraggable = this._draggable && this._draggable !== 'false';
    if (isDraggable && !this.ignoreDrag_([event.pageX, event.pageY], event)) trackDragAndDrop(this, event);
    super.doPointerDown_(event);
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
    const takes = (type: string) => type === 'true' || (type !== 'false' && type === dragged.getDraggable());
    const accepts = this.getDroppable()
      .split(',')
      .some((type) => takes(type.trim()));
    return accepts && this.get('disabled') !== true ? this : (this.parent?.getDrop_(dragged) ?? null);
  }

  /** Shows that something that it takes is over it, or no longer is. */
  dropEffect_(isOver: boolean): void {
    this.$n()?.classList.toggle('z-drag-over', isOver);
  }

  onDrop_(this: Widget, drag: Drag, event: WidgetPointerEvent): void {
    this.fire('onDrop', { ...event.data, dragged: drag.control });
  }
}

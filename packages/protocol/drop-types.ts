/** Whether a value of `draggable` or `droppable` turns it on. */
export const hasDragType = (types: string): boolean => !!types && types !== 'false';

/** Whether a widget with this `droppable` takes one with this `draggable`. */
export function takesDrop(droppable: string, draggable: string): boolean {
  const takes = (type: string) => type === 'true' || (hasDragType(type) && type === draggable);
  return droppable.split(',').some((type) => takes(type.trim()));
}

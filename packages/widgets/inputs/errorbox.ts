import { floatBeside, html, parseElement, viewport, whileBound, type Widget } from '../../core/toolkit.js';
import { icon } from '../base/label-image-widget.js';

export interface ErrorboxOptions {
  position?: string;
  sclass: string;
  iconSclass: string;
}

const ROOM_NEEDED = 220;
const shown = new WeakMap<Widget, () => void>();

export const errorboxId = (widget: Widget): string => `${widget.uuid}-error`;

/** Where it hides no other field: on the line of a label above a wide field, else beside it, else below it. */
function positionFor(node: HTMLElement): string {
  const { left, right, top, width } = node.getBoundingClientRect();
  const label = node.previousElementSibling?.closest('label')?.getBoundingClientRect();
  if (label && label.bottom <= top && width - label.width >= ROOM_NEEDED) return 'before_end';
  const room = getComputedStyle(node).direction === 'rtl' ? left : viewport().width - right;
  return room < ROOM_NEEDED ? 'after_start' : 'end_center';
}

/** Shows and announces a field's error for as long as the widget is bound. An empty message removes it. */
export function showErrorbox(
  widget: Widget,
  message: string,
  { position, sclass, iconSclass }: ErrorboxOptions,
): void {
  shown.get(widget)?.();
  shown.delete(widget);
  if (!message) return;
  const show = (node: HTMLElement) => {
    const box = parseElement(html`<div id="${errorboxId(widget)}" class="z-errorbox ${sclass}" role="alert">
      ${iconSclass && icon(iconSclass)}<span class="z-errorbox-content">${message}</span>
    </div>`);
    return floatBeside(box, node, position ?? positionFor(node), 4);
  };
  shown.set(widget, whileBound(widget, show));
}

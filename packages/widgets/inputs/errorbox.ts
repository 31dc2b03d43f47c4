import { floatBeside, html, parseElement, whileBound, type Widget } from '../../core/toolkit.js';
import { icon } from '../base/label-image-widget.js';
import { clearPosition, GAP } from './errorbox-position.js';

export interface ErrorboxOptions {
  position?: string;
  sclass: string;
  iconSclass?: string;
}

/** The boxes on show, in the order in which they are placed. Each keeps clear of those before it. */
const boxes: HTMLElement[] = [];
const shown = new WeakMap<Widget, () => void>();

export const errorboxId = (widget: Widget): string => `${widget.uuid}-error`;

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
    boxes.push(box);
    const clear = () => clearPosition(box, node, boxes.slice(0, boxes.indexOf(box)));
    const remove = floatBeside(box, node, position ?? clear, GAP);
    return () => {
      boxes.splice(boxes.indexOf(box), 1);
      remove();
    };
  };
  shown.set(widget, whileBound(widget, show));
}

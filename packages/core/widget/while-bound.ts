/** Ties timers, listeners and floating nodes to the time that a widget is in the page. */
import { attempt } from '../errors.js';
import type { Widget } from './widget.js';

export interface Attachment {
  start?(node: HTMLElement): (() => void) | void;
  stop?: (() => void) | void;
}

function attach(widget: Widget, attachment: Attachment): () => void {
  (widget.attachments_ ??= new Set()).add(attachment);
  return () => void widget.attachments_!.delete(attachment);
}

function start(widget: Widget, attachment: Attachment): void {
  const node = widget.$n();
  if (node && !attachment.stop) attachment.stop = attachment.start?.(node);
}

function stop(attachment: Attachment): void {
  if (attachment.stop) attempt(attachment.stop);
  attachment.stop = undefined;
}

/** Calls `callback` when the widget is next unbound. Returns a function that withdraws it. */
export function onceUnbound(widget: Widget, callback: () => void): () => void {
  return attach(widget, { stop: callback });
}

/**
 * Calls `setUp` now if the widget is bound, and again after each redraw. What it returns is called on
 * unbinding. Returns a function that ends it all.
 */
export function whileBound(widget: Widget, setUp: NonNullable<Attachment['start']>): () => void {
  const attachment: Attachment = { start: setUp };
  const release = attach(widget, attachment);
  if (widget.desktop) start(widget, attachment);
  return () => {
    release();
    stop(attachment);
  };
}

export function startAttachments(widget: Widget): void {
  for (const attachment of widget.attachments_!) attempt(() => start(widget, attachment));
}

export function stopAttachments(widget: Widget): void {
  for (const attachment of [...widget.attachments_!].reverse()) {
    if (!attachment.start) widget.attachments_!.delete(attachment);
    stop(attachment);
  }
}

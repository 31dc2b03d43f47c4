/** Ties timers, listeners and floating nodes to the time that a widget is in the page. */
import { attempt } from '../errors.js';
import { ATTACHMENTS } from './state.js';

export interface Attachment {
  start?(node: HTMLElement): (() => void) | void;
  stop?: (() => void) | void;
}

/** What this module needs of a widget. */
export interface Bindable {
  readonly desktop: object | null;
  $n(): HTMLElement | null;
  /** @internal */
  [ATTACHMENTS]?: Set<Attachment>;
}

function attach(widget: Bindable, attachment: Attachment): () => void {
  const attachments = (widget[ATTACHMENTS] ??= new Set()).add(attachment);
  return () => void attachments.delete(attachment);
}

function start(widget: Bindable, attachment: Attachment): void {
  const node = widget.$n();
  if (node && !attachment.stop) attachment.stop = attachment.start?.(node);
}

function stop(attachment: Attachment): void {
  if (attachment.stop) attempt(attachment.stop);
  attachment.stop = undefined;
}

/** Calls `callback` when the widget is next unbound. Returns a function that withdraws it. */
export function onceUnbound(widget: Bindable, callback: () => void): () => void {
  return attach(widget, { stop: callback });
}

/**
 * Calls `setUp` now if the widget is bound, and again after each redraw. What it returns is called on
 * unbinding. Returns a function that ends it all.
 */
export function whileBound(widget: Bindable, setUp: NonNullable<Attachment['start']>): () => void {
  const attachment: Attachment = { start: setUp };
  const release = attach(widget, attachment);
  if (widget.desktop) start(widget, attachment);
  return () => {
    release();
    stop(attachment);
  };
}

export function startAttachments(widget: Bindable): void {
  for (const attachment of widget[ATTACHMENTS] ?? []) attempt(() => start(widget, attachment));
}

export function stopAttachments(widget: Bindable): void {
  for (const attachment of [...(widget[ATTACHMENTS] ?? [])].reverse()) {
    if (!attachment.start) widget[ATTACHMENTS]?.delete(attachment);
    stop(attachment);
  }
}

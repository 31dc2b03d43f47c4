import { follow, watchSight } from './following.js';
import { place } from './placement.js';

/** Shows a connected element above all else, unclipped, while it stays where it is in the DOM. */
export function raise(node: HTMLElement): void {
  node.setAttribute('popover', 'manual');
  node.togglePopover?.(false);
  node.togglePopover?.(true);
}

export function lower(node: HTMLElement): void {
  node.removeAttribute('popover');
}

/**
 * Adds `node` after `anchor`, whose theme and direction it so shares, and keeps it raised at `position`.
 * A function is asked for that whenever the two may have moved. Returns a function that removes it.
 */
export function floatBeside(
  node: HTMLElement,
  anchor: Element,
  position: string | (() => string),
  gap = 0,
): () => void {
  anchor.after(node);
  raise(node);
  const stop = follow([anchor, node], () =>
    place(node, anchor, typeof position === 'string' ? position : position(), gap),
  );
  // It would hang in the air while the anchor is hidden or scrolled out of sight.
  const unwatch = watchSight(anchor, (isInSight) => node.classList.toggle('z-adrift', !isInSight));
  return () => {
    unwatch();
    stop();
    node.remove();
  };
}

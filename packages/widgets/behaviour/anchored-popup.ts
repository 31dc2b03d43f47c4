/** Dropdowns, menus and popups: an element in the top layer that stays in its owner's DOM. */
import {
  activeElement,
  follow,
  isRedrawing,
  lower,
  onceUnbound,
  place,
  raise,
  viewport,
  watchSight,
  zWatch,
  type Box,
  type Widget,
} from '../../core/toolkit.js';

/** `closed` is by the function that `openPopup` returns. `outside` is a press or the focus elsewhere. */
export type CloseCause = 'closed' | 'outside' | 'escape' | 'hidden' | 'unbound';

export interface PopupOptions {
  /** An element, or a box in the viewport; a point is a box of no size. */
  anchor: Element | Box;
  /** One of ZK's names, `after_start` by default. */
  position?: string;
  /** Pixels between anchor and popup, 4 by default. */
  gap?: number;
  /** Makes the popup at least as wide as the anchor. */
  matchWidth?: boolean;
  /** Where a press or the focus leaves the popup open, besides in itself. By default the anchor. */
  opener?: Element | null;
  /** The element that it belongs to where the anchor is a box: it goes when that does. */
  source?: Element | null;
  /** Called once, after the popup has closed for whatever cause. */
  onClose?(cause: CloseCause): void;
}

interface OpenPopup {
  owner: Widget;
  node: HTMLElement;
  opener?: Element | null;
  /** The popup from which this one was opened. */
  outer?: OpenPopup;
  close(cause: CloseCause): void;
}

const VIEWPORT_MARGIN = 8;
/** In the order of opening. */
let popups: OpenPopup[] = [];

const innerOf = (popup: OpenPopup) => popups.filter(({ outer }) => outer === popup);

function holds(popup: OpenPopup, path: unknown[]): boolean {
  return (
    path.includes(popup.node) ||
    path.includes(popup.opener) ||
    innerOf(popup).some((inner) => holds(inner, path))
  );
}

/** How the user's press, focus or Escape closes a popup. `zfuse/compat` passes it through ZK's hooks. */
export const dismissal = { run: (_owner: Widget, _event: Event, close: () => void): void => close() };

function dismiss(event: Event): void {
  const close = (popup: OpenPopup | undefined, cause: CloseCause) =>
    popup && dismissal.run(popup.owner, event, () => popup.close(cause));
  if (isRedrawing()) return;
  if (!(event instanceof KeyboardEvent)) {
    for (const popup of popups) if (!holds(popup, event.composedPath())) close(popup, 'outside');
  } else if (event.key === 'Escape' && !event.isComposing) {
    // The key is used up: it must not also cancel the dialog around the popup.
    event.preventDefault();
    event.stopPropagation();
    close(popups.at(-1), 'escape');
  }
}

function setPopups(list: OpenPopup[]): void {
  popups = list;
  for (const type of ['pointerdown', 'focusin', 'keydown']) {
    if (list.length) addEventListener(type, dismiss, true);
    else removeEventListener(type, dismiss, true);
  }
}

function fit(node: HTMLElement, { anchor, position = 'after_start', gap = 4, matchWidth }: PopupOptions) {
  const box = anchor instanceof Element ? anchor.getBoundingClientRect() : anchor;
  const { height } = viewport();
  const beside = Math.max(box.top, height - box.top - box.height) - gap;
  // Beside a point or a tall anchor, covering it is better than a sliver.
  const keepsClear = box.height && /^(before|after)_/.test(position) && beside > height / 4;
  node.style.setProperty(
    '--z-room',
    `${(keepsClear ? Math.min(beside, height) : height) - VIEWPORT_MARGIN}px`,
  );
  node.style.setProperty('--z-anchor-width', `${matchWidth ? box.width : 0}px`);
  place(node, box, position, gap);
}

/**
 * Shows `node`, which has the class `z-floating`, beside its anchor, and keeps it there. It closes on a press
 * or the focus outside, on Escape (innermost first), with the popup that it was opened from, and when its
 * owner or anchor goes. Focus that is inside then returns to where it was. Returns a function that closes it.
 */
export function openPopup(owner: Widget, node: HTMLElement, options: PopupOptions): () => void {
  const element = options.anchor instanceof Element ? options.anchor : null;
  const { opener = element, source = element } = options;
  const focusBefore = activeElement();
  const outer = popups.filter((each) => each.node.contains(source ?? node)).at(-1);
  const popup: OpenPopup = { owner, node, opener, outer, close };
  let wasSeen = false;
  const hide = () => close('hidden');
  const watches = { onHide: [owner, hide] as const };

  function close(cause: CloseCause): void {
    if (!popups.includes(popup)) return;
    for (const inner of innerOf(popup)) inner.close(cause);
    setPopups(popups.filter((each) => each !== popup));
    for (const stop of stops) stop?.();
    zWatch.unlisten(watches);
    if (cause !== 'outside' && node.contains(activeElement())) focusBefore?.focus({ preventScroll: true });
    lower(node);
    for (const name of ['left', 'top', '--z-room', '--z-anchor-width']) node.style.removeProperty(name);
    options.onClose?.(cause);
  }

  function update(): void {
    const isGone = [source, node].some((each) => each?.checkVisibility?.() === false);
    if (isGone && popups.includes(popup)) hide();
    else fit(node, options);
  }

  raise(node);
  zWatch.listen(watches);
  const stops = [
    onceUnbound(owner, () => close('unbound')),
    element && watchSight(element, (isInSight) => (isInSight ? (wasSeen = true) : wasSeen && hide())),
    follow(
      [element, source, node].filter((each) => !!each),
      update,
    ),
  ];
  setPopups([...popups, popup]);
  return () => close('closed');
}

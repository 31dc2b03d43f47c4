/** The order of the floating windows and panels, with the masks and the focus that depend on it. */
import {
  activeElement,
  commandCause,
  focusState,
  html,
  isAncestor,
  parseElement,
  raise,
  widgetOfNode,
  type Widget,
} from '../../core/toolkit.js';
import { raiseBarrier } from './barrier.js';

interface Layer {
  widget: Widget;
  /** Absent from when it leaves until the next microtask, in which a redraw can take its place again. */
  node?: HTMLElement;
  /** Only a layer that blocks what is beneath has one. */
  mask?: HTMLElement;
  /** Its own `zIndex`, or else one more than that of the layer beneath. */
  zIndex?: number;
  /** What had the focus when it came, and the widget of that, which outlasts a redraw. */
  opener: [HTMLElement | null, Widget | null];
}

/** Where ZK's floating widgets start. */
const FIRST_Z_INDEX = 1800;

/** From the bottom up. */
let layers: Layer[] = [];
/** The elements as they lie in the top layer. */
let raised: HTMLElement[] = [];
let lowerBarrier: (() => void) | undefined;

const layerOf = (widget: Widget) => layers.find((layer) => layer.widget.uuid === widget.uuid);
const isOpen = (node: HTMLElement) => !!node.togglePopover && node.matches(':popover-open');

/** The top layer can only be added to, so all from the first misplaced element on is raised anew. */
function arrange(): void {
  const shown = layers.filter(({ node }) => node?.isConnected);
  const wanted = shown.flatMap(({ mask, node }) => [mask ?? [], node ?? []].flat());
  const present = raised.filter((node) => wanted.includes(node));
  const first = wanted.findIndex((node, index) => node !== present[index]);
  const focused = activeElement();
  lowerBarrier?.();
  for (const node of first < 0 ? [] : wanted.slice(first)) {
    raise(node);
    for (const inner of node.querySelectorAll<HTMLElement>('[popover=manual]'))
      if (isOpen(inner) && !wanted.includes(inner)) raise(inner);
  }
  raised = wanted;
  // The top layer ignores `z-index`, but code that compares windows reads it.
  let zIndex = FIRST_Z_INDEX - 1;
  for (const layer of shown) {
    const own = layer.widget.getZIndex();
    layer.zIndex = zIndex = own < 0 ? zIndex + 1 : own;
    for (const node of [layer.mask, layer.node]) node?.style.setProperty('--z-order', `${zIndex}`);
  }
  if (first >= 0) document.querySelectorAll<HTMLElement>('.z-notices').forEach(raise);
  // Raising an element gives the focus to any `autofocus` in it.
  if (focused !== activeElement()) focused?.focus({ preventScroll: true });
  const modal = shown.findLastIndex(({ mask }) => mask);
  focusState.currentModal = shown[modal]?.widget ?? null;
  lowerBarrier = modal < 0 ? undefined : raiseBarrier(shown.slice(modal).flatMap(({ node }) => node ?? []));
}

/** Moves a layer, with those of its descendants, beneath the first of the others that passes `isAbove`. */
function move(own: Layer, isAbove: (layer: Layer) => unknown): void {
  const { widget } = own;
  const inner = layers.filter((layer) => layer !== own && !layer.mask && isAncestor(widget, layer.widget));
  const others = layers.filter((layer) => layer !== own && !inner.includes(layer));
  const index = others.findIndex(isAbove);
  others.splice(index < 0 ? others.length : index, 0, own, ...inner);
  layers = others;
}

/** A button that disables itself has lost the focus by the time that the server answers its click. */
function currentOpener(): Layer['opener'] {
  return [activeElement(), widgetOfNode(activeElement()) ?? commandCause().at(-1)?.target ?? null];
}

function makeMask(): HTMLElement {
  const mask = parseElement(html`<div class="z-modal-mask"></div>`);
  // A press beside the window must not take the focus out of it.
  mask.addEventListener('mousedown', (event) => event.preventDefault());
  return document.body.appendChild(mask);
}

/** Shows a widget on top, or where it was before a redraw. Returns false in that case. */
export function enterStack(widget: Widget, blocks: boolean): boolean {
  let layer = layerOf(widget);
  const isNew = !layer || blocks !== !!layer.mask;
  if (!layer) layers.push((layer = { widget, opener: currentOpener() }));
  if (!isNew && layer.node) return false;
  layer.mask?.remove();
  Object.assign(layer, { widget, node: widget.$n(), mask: blocks ? makeMask() : undefined });
  if (isNew) move(layer, (other) => other.mask && isAncestor(widget, other.widget));
  arrange();
  return isNew;
}

export function leaveStack(widget: Widget): void {
  const layer = layerOf(widget);
  const node = layer?.node;
  if (!node) return;
  layer.node = undefined;
  layer.mask?.remove();
  arrange();
  queueMicrotask(() => {
    if (layer.node || !layers.includes(layer)) return;
    // A dialog that opens the next one as it closes hands its opener on.
    for (const each of layers.slice(layers.indexOf(layer)))
      if (!each.opener[1]?.isRealVisible() && layer.opener[1]) each.opener = layer.opener;
    layers = layers.filter((each) => each !== layer);
    const isLost = () =>
      activeElement() === document.body || (!layer.widget.isRealVisible() && node.contains(activeElement()));
    const [element, owner] = layer.opener;
    if (isLost()) element?.focus({ preventScroll: true });
    if (isLost()) owner?.focus();
    if (isLost()) focusState.currentModal?.focus();
  });
}

/**
 * Moves a widget to the front or, with `zIndex`, beneath the first that has a greater one. It never passes
 * a modal window, and a modal one stays where it is. Returns whether the order changed.
 */
export function restack(widget: Widget, zIndex = Infinity): boolean {
  const layer = layerOf(widget);
  if (!layer?.node || layer.mask) return false;
  const before = layers;
  const index = before.indexOf(layer);
  const floor = before.findLastIndex(
    (each, at) => at < index && (each.mask || isAncestor(each.widget, widget)),
  );
  move(layer, (other) => before.indexOf(other) > floor && (other.mask || other.widget.getZIndex() > zIndex));
  if (layers.every((each, at) => each === before[at])) return false;
  arrange();
  return true;
}

export const highestZIndex = (): number =>
  Math.max(0, ...layers.map(({ widget, zIndex = 0 }) => Math.max(zIndex, widget.getZIndex())));

export const maskOf = (widget: Widget): HTMLElement | undefined =>
  isInStack(widget) ? layerOf(widget)?.mask : undefined;

export const isInStack = (widget: Widget): boolean => !!layerOf(widget)?.node;

/** True where a modal window lies above the widget. */
export function isCovered(widget: Widget): boolean {
  return (
    layers.findLastIndex(({ mask, node }) => mask && node) >
    layers.findIndex((layer) => layer.widget.uuid === widget.uuid)
  );
}

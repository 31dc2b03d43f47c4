/**
 * Keeps the user out of all that lies beneath a modal window. `showModal()` would lock shared popups and
 * the engine's notices out too, so the rest of the page is made inert around what stays usable.
 */
import { activeElement, documentOf, parentOf } from '../../core/toolkit.js';

const SPARED = 'dialog,script,.z-notices,.z-modal-mask,[aria-live]';
const TABBABLE =
  'a[href],button,input,select,textarea,iframe,summary,[controls],[tabindex],[contenteditable]';

/** Past the last stop, Tab would leave the page. */
function wrapTab(event: KeyboardEvent, root: ParentNode): void {
  if (event.key !== 'Tab' || event.defaultPrevented) return;
  const active = activeElement() ?? document.body;
  const stops = [...root.querySelectorAll<HTMLInputElement>(TABBABLE)].filter(
    (node) =>
      node.tabIndex >= 0 &&
      !node.closest('[inert],:disabled') &&
      node.checkVisibility?.({ visibilityProperty: true }) !== false,
  );
  if (event.shiftKey) stops.reverse();
  const ahead = event.shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
  const isSameStop = (node: HTMLInputElement) =>
    node.type === 'radio' && node.name && node.name === active.getAttribute('name');
  if (stops.some((node) => active.compareDocumentPosition(node) & ahead && !isSameStop(node))) return;
  event.preventDefault();
  stops[0]?.focus();
}

/** Leaves only `usable` in reach, and whatever enters the top layer from now on. Returns its own clean-up. */
export function raiseBarrier(usable: HTMLElement[]): () => void {
  const root = documentOf(usable[0] ?? document);
  const kept = new Set<Element>(usable);
  const blocked = new Set<Element>();
  const observer = new MutationObserver(update);

  function update(): void {
    const around = new Set<ParentNode>();
    for (const node of kept) {
      if (!node.isConnected) kept.delete(node);
      else if (![...kept].some((other) => other !== node && other.contains(node)))
        for (let up = parentOf(node); up && up !== document.documentElement; up = parentOf(up))
          around.add(up);
    }
    const beside = [...around].flatMap((parent) => [...parent.children]);
    block(new Set(beside.filter((node) => !around.has(node) && !kept.has(node) && !node.matches(SPARED))));
    for (const parent of around) observer.observe(parent, { childList: true });
  }

  /** What the page or a busy mask has made inert is theirs to free. */
  function block(nodes: Set<Element>): void {
    observer.disconnect();
    for (const node of blocked) {
      if (!nodes.has(node) && blocked.delete(node))
        node.toggleAttribute('inert', node.hasAttribute('data-z-busy'));
    }
    for (const node of nodes) {
      if (!node.hasAttribute('inert')) blocked.add(node);
      node.toggleAttribute('inert', true);
    }
  }

  function onToggle(event: Event): void {
    const { target: node, newState }: Partial<ToggleEvent> = event;
    if (!(node instanceof HTMLElement) || usable.includes(node)) return;
    if (newState === 'open') kept.add(node);
    else kept.delete(node);
    update();
  }

  const onKey = (event: KeyboardEvent) => wrapTab(event, root);
  root.addEventListener('beforetoggle', onToggle, true);
  addEventListener('keydown', onKey);
  update();
  return () => {
    removeEventListener('keydown', onKey);
    root.removeEventListener('beforetoggle', onToggle, true);
    block(new Set());
  };
}

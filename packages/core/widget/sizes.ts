/** Finds out whose size may have changed: a widget's, its parent element's or the window's. */

/** In the order that they are fired. */
export const SIZE_WATCHES = ['beforeSize', 'onFitSize', 'onSize', 'afterSize'];

const elementsOf = new Map<object, Element[]>();
const ownersOf = new Map<Element, Set<object>>();
const changed = new Set<object>();
let observer: ResizeObserver | undefined;
let tell: (owners: object[]) => void;

/** Waits for the next frame: a listener that resizes things from inside the observer would raise a loop error. */
function schedule(owners: Iterable<object>): void {
  if (!changed.size) (globalThis.requestAnimationFrame ?? setTimeout)(flush);
  for (const owner of owners) changed.add(owner);
}

function flush(): void {
  const owners = [...changed];
  changed.clear();
  if (owners.length) tell(owners);
}

const scheduleAll = () => schedule(elementsOf.keys());

/** Starts telling `onChange` about `owner`. One that has a `node` is told once at the start, too. */
export function observeSize(owner: object, node: Element | null, onChange: (owners: object[]) => void): void {
  if (elementsOf.has(owner)) return;
  tell = onChange;
  addEventListener('resize', scheduleAll);
  const elements = node ? [node, node.parentElement ?? node] : [];
  elementsOf.set(owner, elements);
  if (!node) return;
  if (!globalThis.ResizeObserver) return schedule([owner]);
  observer ??= new ResizeObserver((entries) =>
    entries.forEach(({ target }) => schedule(ownersOf.get(target) ?? [])),
  );
  for (const element of elements) {
    ownersOf.set(element, (ownersOf.get(element) ?? new Set()).add(owner));
    observer.observe(element);
  }
}

export function unobserveSize(owner: object): void {
  for (const element of elementsOf.get(owner) ?? []) {
    const owners = ownersOf.get(element);
    if (!owners?.delete(owner) || owners.size) continue;
    ownersOf.delete(element);
    observer?.unobserve(element);
  }
  if (elementsOf.delete(owner) && !elementsOf.size) removeEventListener('resize', scheduleAll);
}

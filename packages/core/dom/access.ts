export type DomEvent = JQuery.TriggeredEvent;

export type Nodes = EventTarget | JQuery;

/**
 * The three things that the engine asks of jQuery. `query/jquery.ts` puts its own in their place, so a bundle that
 * never imports `jq` or `zk` does without the library.
 */
export const access = {
  select: (selector: string): HTMLElement | null | undefined => document.querySelector<HTMLElement>(selector),

  /** The event as widgets get it in `domEvent`. */
  wrap(event: Event): DomEvent {
    const stop = () => (event.preventDefault(), event.stopPropagation());
    return Object.assign(event, { originalEvent: event, stop }) as never;
  },

  /** Returns a function that stops listening. */
  listen(target: EventTarget, type: string, handler: (event: DomEvent) => void): () => void {
    const listener = (event: Event) => handler(access.wrap(event));
    target.addEventListener(type, listener);
    return () => target.removeEventListener(type, listener);
  },
};

/** The node itself, or those of a jQuery object. */
export function nodesOf(nodes: Nodes | null): EventTarget[] {
  if (!nodes) return [];
  return 'addEventListener' in nodes ? [nodes] : [...nodes];
}

/** The first element of a selector or a jQuery object, or the element itself. */
export function elementOf(target: string | Nodes | null): HTMLElement | null | undefined {
  return typeof target === 'string' ? access.select(target) : (nodesOf(target)[0] as HTMLElement | undefined);
}

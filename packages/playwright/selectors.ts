/** Playwright's `selectors`. */
export interface SelectorRegistry {
  register(name: string, createEngine: () => unknown): Promise<void>;
}

/** Playwright sends this function's source to the page, so it can use nothing from outside itself. */
function createEngine() {
  return {
    queryAll(root: Element, selector: string): Element[] {
      const { jq, zk } = window as { jq?: JQueryStatic; zk?: { mounting: boolean } };
      if (jq) return jq(root).find(selector).get();
      if (zk?.mounting || !document.querySelector('.z-page')) return [];
      throw new Error(`zk=${selector} needs the globals of zfuse. In a bundle, call exposeGlobals().`);
    },
  };
}

const registered = new WeakMap<SelectorRegistry, Promise<void>>();

/** Adds the engine `zk`, as in `page.locator('zk=$name')`. Call it before a page is made; again does no harm. */
export function registerSelectors(selectors: SelectorRegistry): Promise<void> {
  if (!registered.has(selectors)) registered.set(selectors, selectors.register('zk', createEngine));
  return registered.get(selectors)!;
}

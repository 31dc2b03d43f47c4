/** Tells what floats beside an element when that has moved or gone out of sight. Each function returns its own clean-up. */

/** Milliseconds between two looks at elements that stand still. */
const IDLE = 100;

/** No observer reports a move without a scroll or a resize. While one lasts, it is followed frame by frame. */
function pollPlaces(elements: Element[], update: () => void): () => void {
  const places = () => JSON.stringify(elements.map((element) => element.getBoundingClientRect()));
  let [last, isOver] = [places(), false];
  function look(): void {
    if (isOver) return;
    if (last === places()) return void (timer = setTimeout(look, IDLE));
    update();
    last = places();
    requestAnimationFrame(look);
  }
  let timer = setTimeout(look, IDLE);
  return () => {
    isOver = true;
    clearTimeout(timer);
  };
}

/** Calls `update` now, and whenever one of the elements may have moved. */
export function follow(elements: Element[], update: () => void): () => void {
  const observer = globalThis.ResizeObserver && new ResizeObserver(update);
  for (const element of elements) {
    for (let around: Element | null = element; around; around = around.parentElement)
      observer?.observe(around);
  }
  addEventListener('scroll', update, true);
  addEventListener('resize', update);
  update();
  // Without observers there is no layout either, as in jsdom.
  const stopPolling = observer && pollPlaces(elements, update);
  return () => {
    stopPolling?.();
    observer?.disconnect();
    removeEventListener('scroll', update, true);
    removeEventListener('resize', update);
  };
}

/** Calls `tell` soon, and then whenever `element` comes into sight or is hidden or scrolled out of it. */
export function watchSight(element: Element, tell: (isInSight: boolean) => void): () => void {
  const observer =
    globalThis.IntersectionObserver &&
    new IntersectionObserver((entries) => tell(!!entries.at(-1)?.isIntersecting));
  observer?.observe(element);
  return () => observer?.disconnect();
}

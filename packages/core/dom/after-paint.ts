/** A page in a tab that is out of sight is never painted. */
const LONGEST_WAIT = 200;

/** Resolves once the browser has painted, and has had a moment for the user's input. */
export function afterPaint(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)));
    setTimeout(resolve, LONGEST_WAIT);
  });
}

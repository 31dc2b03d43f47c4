// The clock of the benchmarks that run in a page.
window.frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
window.rest = () => new Promise((resolve) => setTimeout(resolve, 250));

/** Milliseconds from the call of `action` to the end of the first frame after which `isDone`. */
window.timeUntil = async (isDone, action) => {
  await rest();
  const start = performance.now();
  action();
  for (;;) {
    await frame();
    // What the browser had skipped as off screen, and has now found on screen, is laid out too.
    document.body.getBoundingClientRect();
    const time = performance.now() - start;
    if (isDone()) return time;
    if (time > 60_000) throw new Error(`This did not come true in a minute: ${isDone}`);
  }
};

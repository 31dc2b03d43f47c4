let exports: Readonly<Record<string, unknown>> = {};

/** The package's entry hands itself in, since the modules below it cannot import it. */
export function shareWithScripts(entry: object): void {
  exports = entry as typeof exports;
}

/** All that `zfuse/server` exports. Page scripts see it without an import. */
export function serverExports(): Readonly<Record<string, unknown>> {
  return exports;
}

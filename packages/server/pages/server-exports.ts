let exports: Readonly<Record<string, unknown>> = {};

/** The package's entry hands itself in, since the modules below it cannot import it. */
export function shareWithScripts(entry: typeof exports): void {
  exports = entry;
}

/** All that `zfuse/server` exports. Page scripts see it without an import. */
export function serverExports(): Readonly<Record<string, unknown>> {
  return exports;
}

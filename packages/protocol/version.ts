/** Filled in by the build, from package.json. */
declare const ZFUSE_VERSION: string;

export function version(): string {
  return ZFUSE_VERSION;
}

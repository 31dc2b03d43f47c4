import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };

const BROWSER_TESTS = ['packages/{core,widgets,compat,classic}/**/*.test.ts'];

export default defineConfig({
  define: { ZFUSE_VERSION: JSON.stringify(manifest.version) },
  test: {
    maxWorkers: 2,
    silent: 'passed-only',
    testTimeout: 180_000,
    hookTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'jsdom', environment: 'jsdom', include: BROWSER_TESTS } },
      {
        extends: true,
        test: { name: 'node', include: ['{packages,e2e}/**/*.test.ts'], exclude: BROWSER_TESTS },
      },
    ],
  },
});

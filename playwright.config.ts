import { defineConfig } from '@playwright/test';
import { chromium, firefox } from './e2e/support/browsers.js';

const { ALL_IN_FIREFOX, CORE_IN_FIREFOX } = process.env;

/** `@core` marks the core paths, and `@chromium` what WebDriver BiDi cannot drive. */
const inFirefox = {
  name: 'firefox',
  use: firefox,
  ...(ALL_IN_FIREFOX ? { grepInvert: /@chromium/ } : { grep: /@core/ }),
};

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'dot',
  use: { viewport: { width: 1280, height: 800 }, locale: 'en-US', timezoneId: 'UTC' },
  projects: [{ name: 'chromium', use: chromium }, ...(ALL_IN_FIREFOX || CORE_IN_FIREFOX ? [inFirefox] : [])],
});

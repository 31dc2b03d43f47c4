// `npm test`: sets everything up, and runs the unit tests and the browser tests.
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureBrowser, ensureFirefox, ensureServices, firefoxPath, installAndBuild, run } from './setup.mjs';

installAndBuild();
await ensureBrowser();
const notices = [ensureFirefox(), ensureServices()];

const reports = mkdtempSync(join(tmpdir(), 'zfuse-reports-'));
const total = { passed: 0, failed: 0 };

/** A runner that fails without a failed test, as when a file does not load, counts as one failure. */
function tally(succeeded, file, countsOf) {
  const [passed, failed] = existsSync(file) ? countsOf(JSON.parse(readFileSync(file, 'utf8'))) : [0, 1];
  total.passed += passed;
  total.failed += failed || (succeeded ? 0 : 1);
}

const unit = join(reports, 'unit.json');
const unitPassed = run('npx', [
  'vitest',
  'run',
  '--reporter=dot',
  '--reporter=json',
  `--outputFile.json=${unit}`,
]);
tally(unitPassed, unit, (report) => [report.numPassedTests, report.numFailedTests]);

const browser = join(reports, 'browser.json');
const browserPassed = run('npx', ['playwright', 'test', '--reporter=dot,json'], {
  PLAYWRIGHT_JSON_OUTPUT_NAME: browser,
  CORE_IN_FIREFOX: firefoxPath() || process.env.CI ? '1' : '',
});
tally(browserPassed, browser, ({ stats }) => [stats.expected, stats.unexpected + stats.flaky]);

for (const notice of notices) if (notice) console.warn(notice);
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;

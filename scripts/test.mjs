// `npm test`: sets everything up, and runs the unit tests and the browser tests.
// `--nodes` also runs the server's tests on each supported Node. `--all` does too, and adds the tests tagged @slow.
import { existsSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import {
  ensureBrowser,
  ensureFirefox,
  ensureNode,
  ensureServices,
  missingNodeNotice,
  firefoxPath,
  installAndBuild,
  run,
} from './setup.mjs';

const NODE_VERSIONS = [20, 24, 26];
const isAll = process.argv.includes('--all');

/** Tests of logic that touches nothing of Node's. Only `--all` repeats them on each version. */
const PURE_LOGIC = /synchronisation|fuzz|^(widgets|models|components)\b/;
const serverTests = readdirSync('packages/server', { recursive: true })
  .filter((file) => file.endsWith('.test.ts') && (isAll || !PURE_LOGIC.test(file)))
  .map((file) => join('packages/server', file));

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

function runVitest(name, filters, env) {
  const file = join(reports, `${name}.json`);
  const reporters = ['--reporter=dot', '--reporter=json', `--outputFile.json=${file}`];
  const succeeded = run('node', ['node_modules/vitest/vitest.mjs', 'run', ...reporters, ...filters], env);
  tally(succeeded, file, (report) => [report.numPassedTests, report.numFailedTests]);
}

runVitest('unit', [], { ALL_TESTS: isAll ? '1' : '' });

const otherNodes = NODE_VERSIONS.filter((major) => major !== parseInt(process.versions.node));
for (const major of isAll || process.argv.includes('--nodes') ? otherNodes : []) {
  const folder = ensureNode(major);
  if (folder) {
    console.log(`The server's tests on Node ${major}`);
    runVitest(`node-${major}`, [...serverTests, 'e2e/stray-errors'], {
      PATH: folder + delimiter + process.env.PATH,
    });
  } else {
    notices.push(missingNodeNotice(major));
    if (process.env.CI) total.failed++;
  }
}

const browser = join(reports, 'browser.json');
const browserPassed = run(
  'npx',
  ['playwright', 'test', '--reporter=dot,json', ...(isAll ? [] : ['--grep-invert=@slow'])],
  {
    PLAYWRIGHT_JSON_OUTPUT_NAME: browser,
    CORE_IN_FIREFOX: firefoxPath() || process.env.CI ? '1' : '',
  },
);
tally(browserPassed, browser, ({ stats }) => [stats.expected, stats.unexpected + stats.flaky]);

for (const notice of notices) if (notice) console.warn(notice);
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;

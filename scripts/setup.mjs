// What `npm start` and `npm test` need on a fresh clone. It imports nothing that must be installed first.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

export const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Runs a command in view of the user. Returns whether it succeeded. */
export function run(command, args, env) {
  const shell = process.platform === 'win32' && command !== process.execPath;
  return spawnSync(command, args, { stdio: 'inherit', shell, env: { ...process.env, ...env } }).status === 0;
}

export function findProgram(...names) {
  const folders = [...process.env.PATH.split(delimiter), '/usr/sbin'];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Installs Debian packages, where that needs no password. */
export function installFromApt(...packages) {
  if (!findProgram('apt-get')) return false;
  const sudo = process.getuid() === 0 ? [] : ['sudo', '-n'];
  const [command, ...apt] = [
    ...sudo,
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qq',
    '-o',
    'Dpkg::Use-Pty=0',
  ];
  return run(command, [...apt, 'update']) && run(command, [...apt, 'install', '-y', ...packages]);
}

export function stop(message) {
  console.error(message);
  process.exit(1);
}

/** The demos need SQLite, which Node 20 lacks. Its driver is compiled against this Node's own headers where it has them. */
function buildSqlite() {
  const probe = spawnSync(process.execPath, ['-e', "new (require('better-sqlite3'))()"]);
  if (probe.status === 0) return;
  const prefix = dirname(dirname(process.execPath));
  const env = existsSync(join(prefix, 'include/node/node.h')) ? { npm_config_nodedir: prefix } : {};
  // Full optimisation takes minutes, and the tests' databases are small.
  const level = process.env.CI ? '-O0' : '-O1';
  if (
    !run('npm', ['rebuild', 'better-sqlite3'], {
      ...env,
      npm_config_build_from_source: 'true',
      JOBS: 'max',
      CFLAGS: level,
      CXXFLAGS: level,
    })
  )
    console.error('better-sqlite3 could not be built. On Node 20, the demos with a database need it.');
}

export function installAndBuild() {
  const record = 'node_modules/.package-lock.json';
  const isInstalled = existsSync(record) && statSync(record).mtimeMs >= statSync('package-lock.json').mtimeMs;
  if (!isInstalled && !run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund']))
    stop('npm ci failed.');
  buildSqlite();
  if (!run(process.execPath, ['scripts/build.mjs'])) stop('The build failed.');
}

/** The browser for tests. `undefined` means Playwright's own. */
export function browserPath() {
  return process.env.CHROMIUM || findProgram(...BROWSERS);
}

export async function ensureBrowser() {
  const { CHROMIUM } = process.env;
  if (CHROMIUM && !existsSync(CHROMIUM)) stop(`$CHROMIUM is ${CHROMIUM}, which does not exist.`);
  const { chromium } = await import('@playwright/test');
  if (browserPath() || existsSync(chromium.executablePath())) return;
  if (installFromApt('chromium') && browserPath()) return;
  if (run('npx', ['playwright', 'install', 'chromium'])) return;
  stop(
    'The tests need Chromium or Chrome. Run "sudo apt-get install chromium", or set $CHROMIUM to its path.',
  );
}

export function firefoxPath() {
  return process.env.FIREFOX || findProgram('firefox-esr');
}

function missingNotice(names, advice) {
  const fate = process.env.CI ? 'FAIL' : 'ARE SKIPPED';
  const rule = '!'.repeat(80);
  return `${rule}\nTHE TESTS THAT NEED ${names.join(' OR ')} ${fate}.\n${advice}\n${rule}`;
}

/** Returns a notice where Firefox is still missing. */
export function ensureFirefox() {
  const { FIREFOX } = process.env;
  if (FIREFOX && !existsSync(FIREFOX)) stop(`$FIREFOX is ${FIREFOX}, which does not exist.`);
  if (firefoxPath() || (installFromApt('firefox-esr') && firefoxPath())) return undefined;
  return missingNotice(
    ['Firefox'],
    'Run "sudo apt-get install firefox-esr", or set $FIREFOX to the path of a Firefox.',
  );
}

/** The folder of PostgreSQL's server programs, which Debian keeps off the path. */
export function postgresFolder() {
  const debian = '/usr/lib/postgresql';
  const folders = existsSync(debian)
    ? readdirSync(debian).map((version) => join(debian, version, 'bin'))
    : [];
  const program = folders.map((folder) => join(folder, 'initdb')).find(existsSync) ?? findProgram('initdb');
  return program && dirname(program);
}

/** Gets the servers that the tests of many processes run. Returns a notice where some are still missing. */
export function ensureServices() {
  const missing = () =>
    ['redis-server', 'nginx', 'postgresql'].filter(
      (name) => !(name === 'postgresql' ? postgresFolder() : findProgram(name)),
    );
  if (missing().length) installFromApt(...missing());
  if (!missing().length) return undefined;
  return missingNotice(missing(), `Run "sudo apt-get install ${missing().join(' ')}".`);
}

/** The `bin` folder of a Node of this major version: the one that `$NODE_24` names, say, or else conda-forge's. */
export function ensureNode(major) {
  const given = process.env[`NODE_${major}`];
  if (given) return dirname(given);
  const folder = join(tmpdir(), `zfuse-node-${major}`);
  const create = [
    'create',
    '--yes',
    '--quiet',
    '--prefix',
    folder,
    '--channel',
    'conda-forge',
    `nodejs=${major}`,
  ];
  const isThere =
    existsSync(join(folder, 'bin/node')) || (findProgram('micromamba') && run('micromamba', create));
  return isThere ? join(folder, 'bin') : undefined;
}

export function missingNodeNotice(major) {
  return missingNotice(
    [`Node ${major}`],
    `Install micromamba, or set $NODE_${major} to the path of that node.`,
  );
}

import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { pageWith } from './support/json-site.js';
import { expect, test } from './support/test.js';
import { buildApp } from './support/vite-app.js';

test.describe.configure({ mode: 'default', timeout: 480_000 });

const tool = (name) => resolve('node_modules/.bin', name);
let folder;
let tarball;

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** A copy of the working tree, so that packing does not build over the dist/ that other tests are using. */
test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'zfuse-package-'));
  const source = join(folder, 'source');
  const files = (await run('.', 'git', 'ls-files', '-zco', '--exclude-standard'))
    .split('\0')
    .filter(existsSync);
  for (const file of files) cpSync(file, join(source, file));
  await run(source, 'git', 'init', '-q');
  await run(source, 'git', 'add', '.');
  await run(
    source,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-qm',
    'Copy',
  );
  const built = join(folder, 'built');
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(path, join(built, path), { recursive: true });
  // The build is there already. All other scripts stay, since npm warns of some of them.
  const scripts = { ...manifest.scripts, prepack: undefined };
  writeFileSync(join(built, 'package.json'), JSON.stringify({ ...manifest, scripts }));
  tarball = join(built, (await run(built, 'npm', 'pack', '--silent')).trim());
});

test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('publint and attw find nothing', async () => {
  expect(await run('.', tool('publint'), 'run', tarball, '--strict')).toContain('All good');
  const entries = ['.', 'widgets', 'widgets/all', 'widgets/inputs', 'zuml', 'bind', 'server', 'playwright'];
  expect(
    await run(
      '.',
      tool('attw'),
      tarball,
      '--profile',
      'esm-only',
      '--format',
      'ascii',
      '--entrypoints',
      ...entries,
    ),
  ).toContain('from ESM');
});

test('each link of the packed manual leads to something in the package', async () => {
  await run(folder, 'tar', '-xzf', tarball);
  const root = join(folder, 'package');
  const pages = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.md'));
  const targets = pages.flatMap((name) =>
    [...readFileSync(join(root, name), 'utf8').matchAll(/\]\(([./]*\w[\w./-]*)[#)]/g)].map(([, link]) =>
      join(dirname(name), link),
    ),
  );
  expect(targets).toContain('docs/theming.md');
  expect(targets.filter((target) => !existsSync(join(root, target)))).toEqual([]);
});

test('what a page loads by tag is ASCII, and so whole in a page of any encoding', () => {
  const files = readdirSync('dist', { recursive: true }).filter((name) => /^(?!esm).*\.(js|css)$/.test(name));
  expect(files).toContain('zk.js');
  expect(files.filter((name) => /\P{ASCII}/u.test(readFileSync(join('dist', name), 'utf8')))).toEqual([]);
});

test('the CSS has the prefixes that Safari needs, and no selector that searches all siblings for each child', () => {
  const css = readFileSync('dist/zk.css', 'utf8');
  expect(css.match(/-webkit-user-select:/g)).toHaveLength(css.match(/[;{]user-select:/g).length);
  const outsideFirefox = css.replace(/@supports \(-moz-orient:block\)\{([^{}]+\{[^{}]*\})+\}/g, '');
  const searches = outsideFirefox.match(/[^{},]*:has\(>[^{}]*?\)>[^{}]*/g) ?? [];
  // A region has two children at most.
  expect(searches.filter((selector) => !selector.includes('.z-region-'))).toEqual([]);
});

for (const kind of ['tarball', 'git URL']) {
  // The git URL builds all again, which takes a minute.
  const tag = kind === 'tarball' ? '' : ' @slow';
  test(`installed from a ${kind}, it mounts by script tag and by import, with types${tag}`, async ({
    page,
    site,
  }) => {
    const app = join(folder, kind.replace(' ', '-'));
    mkdirSync(app);
    writeFileSync(join(app, 'package.json'), '{"type": "module", "dependencies": {"ioredis": "^5"}}');
    const source = kind === 'tarball' ? tarball : `git+${pathToFileURL(join(folder, 'source'))}`;
    const install = ['install', '--prefer-offline', '--no-audit', '--no-fund', source];
    const { stderr } = await promisify(execFile)('npm', install, { cwd: app });
    expect(
      stderr.split('\n').filter((line) => /warn/.test(line) && !/Unknown \w+ config/.test(line)),
    ).toEqual([]);
    const served = readdirSync('dist', { recursive: true }).filter((name) =>
      /^(?!esm).*\.(js|css)$/.test(name),
    );
    const { resolve: find } = createRequire(join(app, 'main.js'));
    for (const name of served) expect(find(`zfuse/${name}`)).toContain(name);

    site.routes['/dist/zk.js'] = readFileSync(join(app, 'node_modules/zfuse/dist/zk.js'));
    site.routes['/'] = pageWith({ widget: 'button', label: 'By script tag' });
    await page.goto(site.url);
    await expect(page.getByRole('button')).toHaveText('By script tag');

    writeFileSync(
      join(app, 'index.html'),
      '<!doctype html><script type="module" src="./main.js"></script><main></main>',
    );
    writeFileSync(
      join(app, 'main.js'),
      `import { exposeGlobals } from 'zfuse'; import 'zfuse/widgets/all'; import 'zfuse/zk.css';
      exposeGlobals();
      zk.mount('main', { widget: 'button', id: 'go' });
      zk.$(jq('$go')).setLabel(zul.wgt.Button.prototype.className);`,
    );
    site.routes = await buildApp(app);
    await page.goto(`${site.url}/index.html`);
    await expect(page.getByRole('button')).toHaveText('zul.wgt.Button');

    const underNode =
      "await import('zfuse/widgets/all'); await import('zfuse/zuml'); console.log((await import('zfuse')).zk.version)";
    expect(await run(app, process.execPath, '--input-type=module', '-e', underNode)).toBe(
      await run(app, 'npx', 'zfuse', '--version'),
    );

    cpSync('e2e/consumer/types.ts', join(app, 'types.ts'));
    const nodeTypes = ['--types', 'node', '--typeRoots', resolve('node_modules/@types')];
    expect(
      await run(app, tool('tsc'), 'types.ts', '--noEmit', '--strict', '--module', 'nodenext', ...nodeTypes),
    ).toBe('');
  });
}

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, projectTest as test } from './support/project.js';
import { expect } from './support/test.js';

test('zfuse dev shows saved markup, TypeScript and CSS with the state kept, and errors with their line', async ({
  page,
  project,
  $,
}) => {
  const markup = (word) => `<?link rel="stylesheet" href="app.css"?>
    <div viewModel="@id('vm') @init('counter.server.ts')">
      <button id="add" label="${word}" onClick="@command('add')"/><label id="out" value="@load(vm.count)"/>
    </div>`;
  const counter = (statement) =>
    `export default class {\n  count: number = 0;\n  add(): void { ${statement} }\n}`;
  project.write({ 'index.zul': markup('Add'), 'counter.server.ts': counter('this.count++'), 'app.css': '' });
  await page.goto((await project.start('dev', '.', '--csp')).url);
  await $('$add').click();
  await expect($('$out')).toHaveText('1');

  project.write({ 'index.zul': markup('Add').replace('button', 'buton') });
  await expect(page.getByRole('alert')).toContainText('index.zul:3:7: <buton> is not a widget');
  project.write({ 'index.zul': markup('More'), 'app.css': '.z-label { color: rgb(1, 2, 3) }' });
  await expect($('$add')).toHaveText('More');
  await expect($('$out')).toHaveCSS('color', 'rgb(1, 2, 3)');

  project.write({ 'counter.server.ts': counter('this.count +=') });
  await expect(page.getByRole('alert')).toContainText('counter.server.ts:3: ');
  const restarted = project.nextStart();
  project.write({ 'counter.server.ts': counter('if (this.count > 10) missing(); this.count += 10') });
  await restarted;
  await $('$add').click();
  await expect($('$out')).toHaveText('11');
  await $('$add').click();
  await expect(page.getByRole('alertdialog')).toContainText(
    /missing is not defined[^]*at counter.server.ts:3/,
  );
});

test('the application of init --template app passes its test, and edits a note', async ({
  page,
  project,
}) => {
  const run = (...args) => `${execFileSync(process.execPath, args, { cwd: project.root })}`;
  const [, password] = /the password (\w+)/.exec(run(CLI, 'init', '--template', 'app', 'notes'));
  expect(readFileSync(join(project.root, 'notes/WEB-INF/users.js'), 'utf8')).toContain(password);
  expect(run('--test', '--test-reporter=tap', 'notes/WEB-INF/app.test.js')).toContain('# pass 2');
  await page.goto(`${(await project.start('serve', 'notes')).url}/notes/1`);
  await page.getByLabel('Name').fill('admin');
  await page.getByLabel('Password').fill(password);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByLabel('Title').fill('Changed');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('link', { name: 'Changed' })).toBeVisible();
});

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf } from './manual/blocks.js';
import { startProcess } from './support/processes.js';
import { CLI, projectTest as test } from './support/project.js';
import { expect, idle } from './support/test.js';

/** By the number of its heading, the files that each step of a tutorial has the reader save. */
function stepsOf(file) {
  const filesIn = (text) => blocksOf(text, file).flatMap(({ path, code }) => (path ? [[path, code]] : []));
  return readFileSync(file, 'utf8')
    .split(/^## /m)
    .map((text) => Object.fromEntries(filesIn(text)));
}

test("the server's tutorial, step by step", async ({ page, context, project }) => {
  const steps = stepsOf('docs/tutorial.md');
  const button = (name) => page.getByRole('button', { name, exact: true });
  const link = (name, tab = page) => tab.getByRole('link', { name });
  async function save(files) {
    await page.goto('about:blank');
    const restarted = project.nextStart();
    project.write(files);
    await restarted;
  }
  mkdirSync(join(project.root, 'app/WEB-INF'), { recursive: true });
  const { url } = await project.start('dev', 'app');

  project.write(steps[1]);
  await page.goto(`${url}/hello.zul`);
  await page.getByPlaceholder('Your name').fill('Ada');
  await button('Greet').click();
  await expect(page.getByText('Hello, Ada')).toBeVisible();

  await save({ ...steps[2], ...steps[3] });
  const other = await context.newPage();
  await other.goto(url);
  await other.getByLabel('Search').fill('b');
  await expect(link('Alder Print', other)).toBeHidden();
  await page.goto(url);
  await link('New order').click();
  await button('Save').click();
  await expect(page.getByText('Enter a value.')).toHaveCount(2);
  await page.getByLabel('Customer').fill('Bakery');
  await link('All orders').click();
  await button('Stay').click();
  await expect(button('Stay')).toBeHidden();
  await page.getByLabel('Quantity').fill('4');
  await button('Save').click();
  await expect(link('Bakery', other)).toBeVisible();
  await other.close();

  project.write(steps[4]);
  await page.goto('about:blank');
  await project.server.stop();
  execFileSync(process.execPath, [CLI, 'check', 'app'], { cwd: project.root });
  const deployed = await project.start('serve', 'app', '--csp', '--state', 'state');
  await page.goto(`${deployed.url}/orders/1`);
  await page.getByLabel('Password').fill('open sesame');
  await page.keyboard.press('Enter');
  await page.getByLabel('Quantity').fill('77');
  await page.getByLabel('Customer').focus();
  await idle(page);
  await deployed.stop();
  await project.start('serve', 'app', '--csp', '--state', 'state', '--port', new URL(deployed.url).port);
  await button('Save').click();
  await expect(page.getByRole('row', { name: 'Harbour Tools 77' })).toBeVisible();
});

test("the script tag's tutorial", async ({ page, project }) => {
  for (const name of ['zk-loader.js', 'zk-core.css', 'zk.css', 'chunks'])
    cpSync(`dist/${name}`, join(project.root, name), { recursive: true });
  project.write(Object.assign({}, ...stepsOf('docs/tutorial-script-tag.md')));
  project.server = await startProcess('python3', ['server.py'], {
    cwd: project.root,
    env: { ...process.env, PORT: '0' },
  });
  await page.goto(project.server.url);
  await page.getByRole('button', { name: 'Book' }).click();
  await expect(page.getByText('Enter your name.')).toBeVisible();
  await page.getByLabel('Name').fill('Ada');
  await page.getByRole('button', { name: 'Book' }).click();
  await expect(page.getByText('Booked for Ada, party of 2.')).toBeVisible();
});

import { JsonSite } from './support/json-site.js';
import { expect, idle, test } from './support/test.js';

const FORM = [
  { widget: 'textbox', id: 'name' },
  { widget: 'button', id: 'save', label: 'Save', on: ['onClick'] },
  { widget: 'label', id: 'out' },
];

test('a cut connection is retried behind a notice, and nothing typed is lost @core', async ({
  page,
  site,
  mount,
  $,
}) => {
  let isDown = true;
  site.answer = ({ events }, response) =>
    isDown ? response.destroy() : [['setAttr', '$out', 'value', events[0].data.value]];
  await mount(FORM);
  await $('$name').fill('Ada');
  await $('$save').click();
  await expect(page.getByRole('status')).toHaveText('Reconnecting…');
  await $('$name').pressSequentially(' L');
  isDown = false;
  await expect($('$out')).toHaveText('Ada');
  await expect(page.getByRole('status')).toHaveCount(0);
  expect(new Set(site.requests.map((request) => JSON.stringify(request))).size).toBe(1);
  expect(await $('$name').inputValue()).toHaveLength(5);
});

for (const origin of ['the same origin', 'another origin']) {
  test(`a redirect to a login page of ${origin} offers to sign in, and the form goes on afterwards`, async ({
    page,
    site,
    mount,
    $,
    problems,
  }) => {
    const other = await new JsonSite().start();
    try {
      const login = origin === 'the same origin' ? site : other;
      login.routes['/login'] = '<!doctype html><h1>Log in</h1>';
      site.policy = '';
      site.answer = (_, response) => void response.writeHead(302, { Location: `${login.url}/login` }).end();
      await mount(FORM);
      await $('$name').fill('Ada');
      await $('$save').click();
      await expect(page.getByRole('alert')).toContainText('You need to sign in again.');
      await expect(page.getByRole('link', { name: 'Sign in' })).toHaveAttribute(
        'href',
        login === site ? `${site.url}/login` : page.url(),
      );
      site.answer = ({ events }) => [['setAttr', '$out', 'value', events[0].data.value]];
      await $('$save').click();
      await expect($('$out')).toHaveText('Ada');
      await expect(page.getByRole('alert')).toHaveCount(0);
      expect(problems.splice(0).filter((problem) => !problem.includes('CORS'))).toEqual([]);
    } finally {
      other.stop();
    }
  });
}

test('an error page by status takes the place of the notice', async ({ page, site, mount, $ }) => {
  site.routes['/expired'] = '<!doctype html><h1>Expired</h1>';
  site.answer = (_, response) => void response.writeHead(410).end();
  await mount(FORM);
  await page.evaluate(() => zAu.setErrorURI(410, '/expired'));
  await $('$save').click();
  await expect(page.getByRole('heading')).toHaveText('Expired');
});

test('text that looks like markup, protocol or an expression comes back unchanged', async ({
  page,
  site,
  mount,
  $,
}) => {
  site.answer = ({ values }) => [
    ['setAttr', '$out', 'value', values.name],
    ['setAttr', '$save', 'label', values.name],
    ['title', values.name],
  ];
  await mount({ values: true, roots: FORM });
  for (const text of [
    '${1+1}',
    '{"$ref":"x"}',
    '{"$code":"alert(1)"}',
    '__proto__',
    '$out',
    '</script><img src=x>',
    `"'&amp;`,
    '<!--slot:-->',
    '2024-03-05',
  ]) {
    await $('$name').fill(text);
    await $('$save').click();
    await idle(page);
    expect([await $('$out').textContent(), await $('$save').textContent(), await page.title()]).toEqual([
      text,
      text,
      text,
    ]);
  }
});

test('links that go nowhere do nothing under a strict policy', async ({ page, site, mount, $ }) => {
  const hrefs = ['javascript:;', 'javascript:void(0)'];
  await mount(
    hrefs.flatMap((href) =>
      ['a', 'button'].map((widget) => ({ widget, href, label: 'Go', on: ['onClick'] })),
    ),
  );
  for (const link of await $('@a, @button').all()) await link.click();
  await idle(page);
  expect([site.events.length, page.url()]).toEqual([4, `${site.url}/`]);
});

test('loadScript and loadCSS hold back later commands, and download and redirect act', async ({
  page,
  site,
  mount,
  $,
}) => {
  Object.assign(site.routes, {
    '/late.js': 'zk.register("mark", () => zk.$("$out").setValue(getComputedStyle(jq("$out")[0]).color))',
    '/late.css': '.z-label { color: rgb(1, 2, 3) }',
    '/report.json': '{}',
    '/next': '<!doctype html><h1>Next</h1>',
  });
  const replies = [
    [
      ['loadCSS', '/late.css'],
      ['loadScript', '/late.js'],
      ['script', { $ref: 'mark' }],
      ['download', '/report.json', 'sales.json'],
    ],
    [['redirect', '/next']],
  ];
  site.answer = () => replies.shift();
  await mount(FORM);
  const [download] = await Promise.all([page.waitForEvent('download'), $('$save').click()]);
  expect([download.suggestedFilename(), await $('$out').textContent()]).toEqual([
    'sales.json',
    'rgb(1, 2, 3)',
  ]);
  await $('$save').click();
  await expect(page.getByRole('heading')).toHaveText('Next');
});

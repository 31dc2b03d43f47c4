import { symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import express from 'express';
import fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { A, Button, createHandler, Executions, Label, loadConfiguration, Sessions } from '../index.js';
import { folderWith, handlerFor, listen, openPage, startSite, Visitor } from '../testing/site.js';

const richlets = {
  '/': (page) => {
    const onClick = ({ target }) =>
      target.setLabel(`${Sessions.getCurrent().user?.id} ${Sessions.getCurrent().nativeSession?.id}`);
    page.roots.addAll([new Button({ id: 'go', onClick }), new A({ id: 'link', href: '/help' })]);
  },
};
const assets = () =>
  folderWith({ 'zk.js': 'zk;'.repeat(999), 'zk.css': '', 'locales/de.js': 'de', 'schema.json': '' });

const HOSTS = {
  'node:http': (handler) => listen(handler),
  express: (handler) => listen(express().use(express.json()).use('/admin', handler)),
  async fastify(handler) {
    const host = fastify({ forceCloseConnections: true }).register(handler.fastify, { prefix: '/admin' });
    onTestFinished(() => host.close());
    return host.listen({ host: '127.0.0.1', port: 0 });
  },
};

test.each(Object.keys(HOSTS))(
  "works under a prefix in %s, with the host's user and session",
  async (host) => {
    const { handler } = handlerFor({
      richlets,
      root: folderWith({ 'a.txt': 'a' }),
      assets: assets(),
      prefix: host === 'node:http' ? '/admin' : undefined,
      authenticate: async ({ headers }) => headers.user && { id: headers.user },
      session: ({ headers }) => ({ id: headers.visit }),
    });
    const visitor = new Visitor(await HOSTS[host](handler), { user: 'ada', visit: 'v1' });
    expect((await visitor.fetch('/admin?a=1')).headers.get('location')).toBe('./admin/?a=1');
    const tab = await visitor.open('/admin/');
    expect([tab.nodes.link.href, visitor.cookies.size]).toEqual(['/admin/help', 0]);
    expect(await tab.click('go')).toEqual([['setAttr', '$go', 'label', 'ada v1']]);

    const statusOf = async (path, headers) => (await visitor.fetch(path, { headers })).status;
    expect(await statusOf(/script src="(.*?)"/.exec(tab.html)[1], { user: '' })).toBe(200);
    expect(
      await Promise.all(['/admin/a.txt', '/admin/none', '/a.txt'].map((path) => statusOf(path))),
    ).toEqual([200, 404, 404]);
    expect(await statusOf('/admin/a.txt', { user: '' })).toBe(401);
    expect((await tab.post([], { headers: { visit: 'v2' } })).status).toBe(410);
    expect((await tab.post([], { headers: { user: 'bob' } })).status).toBe(410);
  },
);

test("the host's own routes stay outside the authentication hook", async () => {
  const { handler } = handlerFor({ richlets, authenticate: () => false });
  const origin = await listen(
    express()
      .use(handler)
      .get('/login', (_request, response) => response.end()),
  );
  const statuses = [`${origin}/`, `${origin}/login`, `${await listen(handler)}/login`].map(
    async (url) => (await fetch(url)).status,
  );
  expect(await Promise.all(statuses)).toEqual([401, 200, 401]);
});

test('the authentication hook may answer by itself', async () => {
  const authenticate = (_request, response) => void response.writeHead(302, { location: '/login' }).end();
  const { origin } = await startSite({ richlets, authenticate });
  expect((await new Visitor(origin).fetch('/')).headers.get('location')).toBe('/login');
});

test('cookies are HttpOnly and SameSite, first visits that race both work, and stale ones go', async () => {
  const { origin, app } = await startSite({ richlets });
  const visitor = new Visitor(origin, { 'x-forwarded-proto': 'https' });
  const tabs = await Promise.all([visitor.open(), visitor.open()]);
  expect(tabs[0].response.headers.get('set-cookie')).toMatch(
    /=[\w-]{24}; Path=\/; HttpOnly; Secure; SameSite=Lax$/,
  );
  for (const tab of tabs) expect(await tab.click('go')).toHaveLength(1);
  for (const session of app.sessions.values()) session.invalidate();
  await visitor.open();
  expect(visitor.cookies.size).toBe(1);
});

test("a page keeps users' text inert, and has nothing inline for a policy to refuse", async () => {
  const text = '</script><!--"><img>';
  const build = (page) => {
    Object.assign(page, { title: text, language: 'de-AT', style: 'margin: 0' });
    page.addHeadItem({ tag: 'meta', attributes: { name: 'description', content: text } });
    page.addHeadItem({ tag: 'script', content: 'own()' });
    return new Label({ id: 'text', value: text });
  };
  const tab = await openPage(build, { csp: true, assets: assets(), scripts: ['app.js'] });
  expect([tab.nodes.text.value, tab.html.includes('<img')]).toEqual([text, false]);
  expect(tab.response.headers.get('content-security-policy')).toContain(
    "script-src 'self'; style-src 'self'",
  );
  const urls = [...tab.html.matchAll(/<script src="(.*?)"/g)].map((match) => match[1]);
  expect(urls.join(' ')).toMatch(/zk\.js .*locales\/de\.js \/app\.js \/zkau\/code\//);
  expect(await (await tab.visitor.fetch(urls[3])).text()).toBe('own()');
  expect(tab.html).not.toMatch(/own\(\)|margin/);
});

test('assets are compressed, and cached for ever under a hash of their content', async () => {
  const tab = await openPage(() => {}, { assets: assets() });
  const url = /script src="(.*?)"/.exec(tab.html)[1];
  const response = await tab.visitor.fetch(url, { headers: { 'accept-encoding': 'gzip, br;q=0' } });
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-encoding': 'gzip',
    'cache-control': expect.stringContaining('immutable'),
  });
  expect(await response.text()).toHaveLength(2997);
  expect((await tab.visitor.fetch('/zkau/web/zk.js')).headers.get('cache-control')).toBe('no-cache');
  expect((await tab.visitor.fetch('/zkau/web/schema.json')).status).toBe(404);
  expect((await openPage(() => {}, { assets: folderWith({ 'zk.js': 'new' }) })).html).not.toContain(url);
});

test('a page is JSON for data-zk-src, also for a listed origin', async () => {
  const guest = 'https://www.example.com';
  const { origin } = await startSite({
    richlets,
    origins: [guest],
    scripts: ['/a.js'],
    stylesheets: ['/a.css'],
  });
  const response = await new Visitor(origin, { origin: guest, accept: 'application/json' }).fetch('/');
  expect(response.headers.get('access-control-allow-origin')).toBe(guest);
  expect(await response.json()).toMatchObject({
    url: `${origin}/zkau`,
    scripts: [`${origin}/a.js`],
    commands: [['loadCSS', `${origin}/a.css`, null, null]],
    roots: [{ widget: 'button' }, { widget: 'a' }],
  });
});

test('a page that fails or redirects leaves no desktop', async () => {
  const { origin, app, logs } = await startSite({
    richlets: {
      '/fails': () => Promise.reject(new Error('secret')),
      '/go/*': () => Executions.sendRedirect(Executions.getCurrent().getParameter('to')),
    },
  });
  const visitor = new Visitor(origin);
  await expect(visitor.open('/fails')).rejects.toThrow(/^500: Something went wrong/);
  expect(logs[0].message).toContain('secret');
  expect((await visitor.fetch('/go/on?to=/é%0D%0Ax: y')).headers.get('location')).toBe('/%C3%A9%0D%0Ax:%20y');
  expect((await visitor.fetch('/go?to=javascript:alert(1)')).status).toBe(500);
  expect(app.desktops.size).toBe(0);
});

test('static files are served, and nothing private is, however it is spelt', async () => {
  const secrets = ['WEB-INF/a.txt', '.env', 'a.server.js', 'page.zul.bak', '../outside.txt'];
  const top = folderWith(
    Object.fromEntries([
      ...secrets.map((name) => [`root/${name}`, 'secret']),
      ['root/my docs/index.html', 'public'],
    ]),
  );
  const root = join(top, 'root');
  secrets.forEach((name, index) => symlinkSync(join(root, name), join(root, `link${index}.txt`)));
  const { origin } = await startSite({ root });
  expect(await (await fetch(`${origin}/my docs`)).text()).toBe('public');
  const spellings = [
    'web-inf/a.txt',
    '%57EB-INF/a.txt',
    '/WEB-INF/a.txt',
    '%2e%2e/outside.txt',
    '..%5coutside.txt',
    'a.server.js%00',
    'a.server.js/',
    '%',
  ];
  for (const path of [...secrets, ...spellings, ...secrets.map((_, index) => `link${index}.txt`)]) {
    const { statusCode } = await new Promise((resolve) =>
      get(origin, { path: `/${path}` }, (response) => resolve(response.resume())),
    );
    expect([path, statusCode]).toEqual([path, path === '%' ? 400 : 404]);
  }
});

test("a route of the host's updates a desktop of its own session through the bridge", async () => {
  const { handler } = handlerFor({ richlets });
  const host = express().post('/rename', async (request, response) => {
    const rename = (desktop) => desktop.getFirstPage().getFellow('go').setLabel('new');
    response.json(await handler.bridge(request, response, request.query.desktop, rename));
  });
  const origin = await listen(
    host.use(handler).use((error, _request, response, _next) => response.sendStatus(error.status)),
  );
  const tab = await new Visitor(origin).open();
  const call = (visitor) => visitor.fetch(`/rename?desktop=${tab.mount.desktop}`, { method: 'POST' });
  expect((await call(new Visitor(origin))).status).toBe(410);
  expect(await tab.commandsOf(await call(tab.visitor))).toEqual([['setAttr', '$go', 'label', 'new']]);
  expect(await tab.send()).toEqual([]);
});

test('a misspelt or mistyped option is refused', () => {
  expect(() => createHandler({ authenticte() {} })).toThrow('Did you mean "authenticate"?');
  expect(() => createHandler({ limits: { session: 1 } })).toThrow('Did you mean "sessions"?');
  expect(() => createHandler({ scripts: 'a.js' })).toThrow('expected a list of strings');
});

test("a folder's configuration counts once it is loaded, and else is warned of", async () => {
  const root = folderWith({ 'WEB-INF/zfuse.config.mjs': 'export default { authenticate: () => null };' });
  expect(handlerFor({ root }).logs).toMatchObject([{ level: 'warn', code: 'configuration-unread' }]);
  const { origin, logs } = await startSite(await loadConfiguration(root));
  expect([(await fetch(origin)).status, logs]).toEqual([401, []]);
});

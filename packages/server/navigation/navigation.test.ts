import { expect, test } from 'vitest';
import { createHandler } from '../index.js';
import { labelsIn } from '../testing/markup.js';
import { folderWith, startSite, Visitor } from '../testing/site.js';

const FILES = {
  'WEB-INF/shell.zul': `<?page title="Desk"?>
    <navbar><navitem id="home" href="/"/><navitem id="list" href="/tickets"/></navbar>
    <button id="signOut" onClick="Auth.signOut()"/><outlet id="outlet"/>`,
  'WEB-INF/home.zul': '<label value="home of ${session.getUser().id}"/>',
  'WEB-INF/new.zul': '<label value="new"/>',
  'WEB-INF/admin.zul': '<label value="admin"/>',
  'WEB-INF/views/ticket.zul': `<?page title="Ticket \${arg.id}"?>
    <zscript>if (arg.id === '0') Router.notFound(); if (arg.id === '1') Auth.requireRole('admin');</zscript>
    <label value="ticket \${arg.id} \${param.tab}"/><leaveguard id="guard"/>
    <button id="edit" onClick="guard.active = true"/>
    <button id="save" onClick="Router.navigate('/')"/>
    <button id="filter" onClick="Router.setQuery({ tab: null, q: 'a b' })"/>
    <button id="part" onClick="Executions.createComponents('part.zul')"/>`,
  'WEB-INF/views/part.zul': '<label value="part"/>',
  'WEB-INF/sign-in.zul': `<button id="enter" onClick="session.setAttribute('basket', 3); Auth.signIn({ id: 'ada', roles: ['agent'] })"/>`,
  'plain.zul': '<label value="plain ${sessionScope.basket}"/>',
  'about.zul': '<label value="about"/>',
};

const PAGES = {
  '/': 'WEB-INF/home.zul',
  '/tickets/:id': 'WEB-INF/views/ticket.zul',
  '/tickets/new': 'WEB-INF/new.zul',
  '/admin/*rest': { file: 'WEB-INF/admin.zul', roles: ['admin'] },
  '/sign-in': 'WEB-INF/sign-in.zul',
  '/about.zul': { public: true },
};
const AS_BROWSER = { accept: 'text/html' };

async function start(options) {
  const site = await startSite({
    root: folderWith(FILES),
    pages: PAGES,
    shell: 'WEB-INF/shell.zul',
    signIn: '/sign-in',
    ...options,
  });
  return { ...site, visitor: new Visitor(site.origin, AS_BROWSER) };
}

async function signedIn(options) {
  const site = await start(options);
  await (await site.visitor.open(`${options?.prefix ?? ''}/sign-in`)).click('enter');
  return site;
}

const labelsOf = (commands) => labelsIn(commands.flat());
const follow = (tab, url) => tab.send(['outlet', 'onNavigate', { url }]);
const named = (commands, name) => commands.filter(([first]) => first === name);

test.each([
  ['/tickets/7?tab=log', 200, 'ticket 7 log'],
  ['/tickets/a%20b', 200, 'ticket a b '],
  ['/tickets/new', 200, 'new'],
  ['/plain.zul', 200, 'plain 3'],
  ['/tickets/0', 404, 'There is no page at this address.'],
  ['/nowhere', 404, 'There is no page at this address.'],
  ['/tickets/1', 403, 'You may not see this page.'],
  ['/ADMIN/users', 403, 'You may not see this page.'],
])('%s is answered with %i', async (path, status, label) => {
  const tab = await (await signedIn()).visitor.open(path);
  expect([tab.response.status, labelsIn(tab.mount.roots)]).toEqual([status, [label]]);
});

test('a stranger signs in, gets a new id, and returns to the wanted address', async () => {
  const { visitor, origin } = await start();
  expect((await visitor.open('/about.zul')).response.status).toBe(200);
  for (const path of ['/plain.zul', '/nowhere']) expect((await visitor.fetch(path)).status).toBe(302);
  const signIn = (await visitor.fetch('/tickets/7?tab=log')).headers.get('location');
  const tab = await visitor.open(signIn);
  const watcher = new Visitor(origin, { ...AS_BROWSER, cookie: visitor.cookie });
  expect(named(await tab.click('enter'), 'redirect')).toEqual([['redirect', '/tickets/7?tab=log']]);
  expect(labelsIn((await visitor.open('/')).mount.roots)).toEqual(['home of ada']);
  expect((await watcher.fetch('/')).status).toBe(302);
  expect((await visitor.fetch(signIn)).headers.get('location')).toBe('/tickets/7?tab=log');
});

test.each([
  '//other.example',
  '/\\other.example',
  'https://other.example/',
  '/\t/other.example',
  '/%2Fother.example',
  'javascript:1',
])('a sign-in does not go on to %j', async (next) => {
  const tab = await (await start()).visitor.open(`/sign-in?next=${encodeURIComponent(next)}`);
  expect(named(await tab.click('enter'), 'redirect')).toEqual([['redirect', '/']]);
});

test('a sign-out ends every tab', async () => {
  const { visitor } = await signedIn();
  const [one, other] = [await visitor.open('/'), await visitor.open('/tickets/7')];
  expect(named(await one.click('signOut'), 'redirect')).toEqual([['redirect', '/sign-in']]);
  expect((await other.post([['edit', 'onClick']])).status).toBe(410);
  expect((await visitor.fetch('/')).status).toBe(302);
});

test("the host's user passes, and `true` is a stranger", async () => {
  const { origin } = await start({
    authenticate: ({ headers }) => (headers.name ? { id: headers.name, roles: ['admin'] } : true),
  });
  expect((await new Visitor(origin).fetch('/admin/users')).status).toBe(302);
  expect((await new Visitor(origin, { name: 'bo' }).fetch('/admin/users')).status).toBe(200);
});

test('below a prefix, a link swaps the view, with its address, title and navitem', async () => {
  const tab = await (await signedIn({ prefix: '/desk' })).visitor.open('/desk/');
  const commands = await follow(tab, '/desk/tickets/7?tab=log');
  expect(labelsOf(commands)).toEqual(['ticket 7 log']);
  expect(commands).toEqual(
    expect.arrayContaining([
      ['historyState', false, null, '', '/desk/tickets/7?tab=log'],
      ['title', 'Ticket 7 · Desk'],
      ['setAttr', '$list', 'selected', true],
      ['setAttr', '$home', 'selected', false],
    ]),
  );
  expect(await tab.click('filter')).toEqual([['historyState', true, null, '', '/desk/tickets/7?q=a+b']]);
  expect(labelsOf(await tab.click('part'))).toEqual(['part']);
  expect(labelsOf(await follow(tab, '/desk/admin/users'))).toEqual(['You may not see this page.']);
  expect(await follow(tab, '/desk//other.example')).toEqual([]);
  expect(await follow(tab, '/desk/plain.zul')).toEqual([['redirect', '/desk/plain.zul']]);
});

test('unsaved work holds back the user, also on Back, but not the code', async () => {
  const tab = await (await signedIn()).visitor.open('/tickets/7');
  async function answer(asked, label) {
    const buttons = [];
    JSON.stringify(await asked, (_, node) => (node?.widget === 'button' && buttons.push(node), node));
    tab.nodes.answer = buttons.find((button) => button.label === label);
    return tab.click('answer');
  }
  await tab.click('edit');
  const stayed = await answer(tab.send([null, 'onHistoryPopState', { url: 'http://127.0.0.1/' }]), 'Stay');
  expect([labelsOf(stayed), named(stayed, 'historyState')]).toEqual([
    [],
    [['historyState', false, null, '', '/tickets/7']],
  ]);
  expect(labelsOf(await answer(follow(tab, '/tickets/8'), 'Leave'))).toEqual(['ticket 8 ']);
  await tab.click('edit');
  expect(labelsOf(await tab.click('save'))).toEqual(['home of ada']);
});

test.each([
  [{ '/a': 'a.zul' }, /pages\["\/a"\].*under WEB-INF/],
  [{ '/a': { role: ['x'] } }, /has no "role".*"roles"/],
  [{ '/a': { roles: 'admin' } }, /roles cannot be "admin"/],
  [{ '/a/*': 'WEB-INF/a.zul' }, /pages\["\/a\/\*"\].*\/files\/\*path/],
  [{ a: 'WEB-INF/a.zul' }, /starts with "\/"/],
])('the table %j is refused at the start', (pages, message) => {
  expect(() => createHandler({ pages })).toThrow(message);
});

/** Opens one page with one class on either side. In both cases the real widgets show it, in jsdom. */
import { onTestFinished, vi } from 'vitest';
import { jq, mount, zAu, zk } from '../../core/index.js';
import { folderWith, startSite, Visitor } from '../../server/testing/site.js';
import '../../widgets/all.js';
import { Parser } from '../../widgets/izuml/bind-entry.js';

const realFetch = globalThis.fetch;
const tick = () => new Promise((resolve) => setTimeout(resolve));

export const pageOf = (markup, attributes = '') =>
  `<div id="root" viewModel="@id('vm') @init(Model)" validationMessages="@id('vmsgs')" xmlns:ca="client/attribute" ${attributes}>${markup}</div>`;

/** What a user does and sees. `settle` waits until the page has followed. */
function userOf(holder, settle) {
  const nodes = (selector) => jq(selector, holder).toArray();
  const node = (selector) => {
    const [first] = nodes(selector);
    if (!first) throw new Error(`Nothing matches ${selector}.`);
    return first;
  };
  return {
    holder,
    settle,
    nodes,
    node,
    widget: (selector) => zk.$(node(selector)),
    texts: (selector = '.z-label') =>
      nodes(selector).map((one) => (one.matches('input') ? one.value : one.textContent)),
    click(selector) {
      node(selector).click();
      return settle();
    },
    type(selector, text) {
      node(selector).focus();
      node(selector).value = text;
      node(selector).dispatchEvent(new InputEvent('input', { bubbles: true }));
    },
    enter(selector, text) {
      this.type(selector, text);
      node(selector).blur();
      return settle();
    },
  };
}

const holderInPage = () => document.body.appendChild(document.createElement('div'));

async function inBrowser(markup, Model) {
  vi.stubGlobal('Model', Model);
  const problems = [];
  for (const level of ['warn', 'error'])
    vi.spyOn(console, level).mockImplementation((problem) => problems.push(problem?.message ?? problem));
  const holder = holderInPage();
  const desktop = mount(holder, { widget: 'div' });
  const close = async () => (desktop.unmount(), holder.remove(), tick());
  onTestFinished(() => holder.isConnected && close());
  const parent = zk.$(holder.querySelector('.z-div'));
  await new Promise((resolve) => Parser.create(parent, markup, null, resolve));
  const settle = async () => void (await tick(), await tick());
  await settle();
  return { ...userOf(holder, settle), problems: () => problems, close };
}

/** Shows a tab that a `Visitor` has opened. In place of push, `settle` asks the server for what is new. */
export async function showTab(tab, app) {
  vi.stubGlobal('fetch', (url, { method, body, headers }) => {
    const withCookie = { ...Object.fromEntries(new Headers(headers)), cookie: tab.visitor.cookie };
    const { pathname } = new URL(url, location.href);
    return realFetch(new URL(pathname, tab.visitor.origin), { method, body, headers: withCookie });
  });
  const holder = holderInPage();
  const desktop = mount(holder, { ...tab.mount, push: undefined });
  const server = app.desktops.get(tab.mount.desktop);
  async function settle() {
    do await tick();
    while (zAu.processing());
    await server.schedule(() => {});
    await desktop.channel.poll();
    do await tick();
    while (zAu.processing());
  }
  async function close() {
    server.destroy();
    await server.queue.run(() => {});
    desktop.unmount();
    holder.remove();
    vi.unstubAllGlobals();
  }
  onTestFinished(() => holder.isConnected && close());
  return { ...userOf(holder, settle), desktop: server, close };
}

async function onServer(markup, Model, files = {}) {
  const { origin, app, logs } = await startSite({
    root: folderWith({ 'index.zul': markup, ...files }),
    development: true,
  });
  app.setAttribute('Model', Model);
  const page = await showTab(await new Visitor(origin).open(), app);
  return { ...page, problems: () => logs.map(({ message }) => message) };
}

export const SIDES = { server: onServer, browser: inBrowser };

import { posix } from 'node:path';
import MiniSearch from 'minisearch';
import { Executions, Router } from 'zfuse/server';
import { each, escaped } from '../gallery/frame.server.js';
import { addressOf, files, pageOf } from './pages.server.js';

const MOST_RESULTS = 20;
const EXCERPT = 200;

/** The index page's links, which are relative to the manual's root. */
const menu = () =>
  pageOf('README.md')
    .html.replace(/^[^]*?(?=<h2)|(?<=<\/a>)[^<]*(?=<\/li>)|<p>.*<\/p>| id="\w+"/g, '')
    .replaceAll('href="', 'href="/manual/');

function send(response, { title, html }, path, search = '') {
  const links = menu().replace(`href="/manual/${path}"`, '$& aria-current="page"');
  response.writeHead(200, {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Security-Policy': "default-src 'self'",
  }).end(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)} · zfuse</title>
<link rel="stylesheet" href="/zkau/web/zk-core.css">
<link rel="stylesheet" href="/manual/manual.css">
<header>
  <a href="/">zfuse</a><a href="/manual/">Manual</a><a href="/gallery/">Gallery</a>
  <form action="/manual/search" role="search"><input class="z-field" type="search" name="q" value="${escaped(search)}" placeholder="Search" aria-label="Search the manual"></form>
</header>
<nav aria-label="Manual">${links}</nav>
<main>${html}</main>
</html>`);
}

let index;

function results(text) {
  if (!index) {
    index = new MiniSearch({ fields: ['page', 'heading', 'text'], storeFields: ['page', 'heading', 'text'] });
    const sections = files.flatMap((file) =>
      pageOf(file).sections.map((section) => [section.id, { ...section, page: pageOf(file).title }]),
    );
    index.addAll([...new Map(sections).values()]);
  }
  // The generated pages repeat every name, and would crowd out the pages that explain it.
  const boostDocument = (id) => (/^(api\/|reference)/.test(id) ? 0.3 : 1);
  const found = index.search(text.slice(0, 100), {
    prefix: true,
    fuzzy: 0.2,
    combineWith: 'AND',
    boost: { heading: 3 },
    boostDocument,
  });
  const item = ({ id, page, heading, text: body }) =>
    `<li><a href="/manual/${id}">${escaped(page === heading ? page : `${page}: ${heading}`)}</a><br>${escaped(body.slice(0, EXCERPT))}…</li>`;
  const list = found.length
    ? `<ol>${each(found.slice(0, MOST_RESULTS), item)}</ol>`
    : '<p>Nothing was found.</p>';
  return { title: 'Search', html: `<h1>Search</h1>${list}` };
}

function folderPage(folder) {
  const link = (file) => `<li><a href="/manual/${addressOf(file)}">${escaped(pageOf(file).title)}</a></li>`;
  const title = folder[0].toUpperCase() + folder.slice(1);
  return {
    title,
    html: `<h1>${title}</h1><ul>${each(
      files.filter((file) => file.startsWith(`${folder}/`)),
      link,
    )}</ul>`,
  };
}

const route = (path, describe) => [
  `/manual/${path}`,
  (_request, response) => send(response, describe(), path),
];
const folders = [...new Set(files.map(posix.dirname))].filter((folder) => folder !== '.');

export const manualRoutes = Object.fromEntries([
  ...files.map((file) => route(addressOf(file), () => pageOf(file))),
  ...folders.map((folder) => route(folder, () => folderPage(folder))),
  [
    '/manual/search',
    (request, response) => {
      const text = new URLSearchParams(request.url.split('?')[1]).get('q') ?? '';
      send(response, results(text), 'search', text);
    },
  ],
]);

/** The page at `/manual/example/<page>/<number>`. Its markup is the manual's own, and never the request's. */
export function showExample(page) {
  const [, address, number] = /^\/manual\/example\/(.*)\/(\d+)$/.exec(Router.path) ?? [];
  const file = files.find((name) => addressOf(name) === address);
  const markup = (file && pageOf(file).examples[number]) ?? '<label value="There is no such example."/>';
  page.title = 'Example';
  return Executions.createComponentsDirectly(markup, page);
}

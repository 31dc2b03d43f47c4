import { readFileSync } from 'node:fs';
import { jsonEndpoint } from '../node/json-endpoint.server.js';
import { examplesOf, families } from './examples.server.js';
import { capitalized, each, escaped, frame, segments } from './frame.server.js';

const STRICT_POLICY =
  "default-src 'self'; img-src 'self' data:; media-src 'self' data:; require-trusted-types-for 'script'; trusted-types zfuse";
/** The playground's stage compiles the listeners that its user types. It takes no code from its address. */
const PLAYGROUND_POLICY =
  "default-src 'self'; script-src 'self' 'unsafe-eval'; img-src 'self' data:; media-src 'self' data:";
const FORMS = { markup: 'Markup', json: 'JSON' };

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const titlesOf = (family) =>
  escaped(
    examplesOf(family)
      .map(({ title }) => title)
      .join(' · '),
  );

function overview() {
  const tile = (family) =>
    `<a href="${family}"><strong>${capitalized(family)}</strong>${titlesOf(family)}</a>`;
  return {
    title: 'Gallery',
    lead: 'Every widget, live, beside its markup and the JSON that a server sends for it.',
    content: `<div class="tiles">${each(families, tile)}</div>`,
  };
}

function card({ family, name, title, summary, markup, needsServer }) {
  const edit = `<a href="playground?example=${family}/${name}">Edit in playground</a>`;
  return `<section id="example-${name}" class="example" data-src="examples/${family}/${name}.zul">
  <h2>${escaped(title)}</h2><p>${escaped(capitalized(summary))}</p>
  <div class="split">
    <div class="stage"></div>
    <div class="source">
      <div class="bar">${segments(`form-${name}`, 'Source', FORMS)}${needsServer ? '' : edit}</div>
      <pre class="markup" tabindex="0">${escaped(markup)}</pre><pre class="json" tabindex="0"></pre>
    </div>
  </div>
</section>`;
}

function iconSet() {
  const icons = Object.values(JSON.parse(read('../../packages/widgets/icons/names.json')));
  const cell = ([name, ...others]) =>
    `<li><i class="z-icon-${name} z-icon-lg"></i>${name}<small>${others.join(', ')}</small></li>`;
  return `<section class="example"><h2>The built-in set</h2><p>Put <code>z-icon-</code> before a name.</p>
  <ul class="icons">${each(icons, cell)}</ul></section>`;
}

function familyPage(family) {
  const examples = examplesOf(family);
  return {
    title: capitalized(family),
    lead: examples.map(({ name, title }) => `<a href="#example-${name}">${escaped(title)}</a>`).join(' · '),
    content: each(examples, card) + (family === 'icons' ? iconSet() : ''),
    script: 'examples.js',
  };
}

function playground(query) {
  const chosen = families
    .flatMap(examplesOf)
    .find(({ family, name }) => `${family}/${name}` === query.get('example'));
  return {
    title: 'Playground',
    lead: 'Edit and see it live. In markup, a widget with an id tells the server of its events; in JSON, list them in <code>on</code>.',
    content: `<div class="split playground">
  <div class="source">
    <div class="bar">${segments('form', 'Source', FORMS)}<button type="button">Start over</button></div>
    <textarea aria-label="Source text" aria-describedby="problem" wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off">${escaped(chosen?.markup ?? read('starter.xml'))}</textarea>
    <output id="problem"></output><output id="note"></output>
  </div>
  <iframe title="Stage"></iframe>
  <div class="wire">
    <div class="bar"><h2>Wire traffic</h2><button type="button">Clear</button></div>
    <div role="log" aria-label="Wire traffic" tabindex="0"></div>
  </div>
</div>`,
    script: 'playground.js',
  };
}

/** The playground's server only says what it has heard. */
function acknowledge({ events }) {
  const heard = events.map(({ name, id }) => (id ? `${name} of ${id}` : name)).join(', ');
  return heard ? [['showNotification', `The server got ${heard}.`, { duration: 2500 }]] : [];
}

const STAGE = `<!doctype html>
<html lang="en" class="stage-page">
<meta charset="utf-8">
<title>Stage</title>
<link rel="stylesheet" href="../zkau/web/zk.css">
<link rel="stylesheet" href="frame.css">
<link rel="stylesheet" href="content.css">
<script src="../zkau/web/zk.js"></script>
<div class="stage"></div>
<script type="module" src="stage.js"></script>
</html>`;

function sendPage(response, policy, html) {
  response
    .writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', 'Content-Security-Policy': policy })
    .end(html);
}

function pageRoute(path, describe) {
  const listener = (request, response) => {
    const page = describe(new URLSearchParams(request.url.split('?')[1]));
    sendPage(response, STRICT_POLICY, frame({ path, ...page }));
  };
  return [`/gallery/${path}`, listener];
}

export const galleryRoutes = Object.fromEntries([
  pageRoute('', overview),
  pageRoute('playground', playground),
  ...families.map((family) => pageRoute(family, () => familyPage(family))),
  ['/gallery/stage', (request, response) => sendPage(response, PLAYGROUND_POLICY, STAGE)],
  ['/gallery/au', jsonEndpoint(acknowledge)],
]);

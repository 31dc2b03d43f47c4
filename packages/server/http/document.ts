import { escapeHtml, type Mount } from '../../protocol/index.js';
import { stringifyWithCode } from '../client-code/client-code.js';
import { headCommands, headUrl, type HeadItem } from '../client-code/head.js';
import type { Desktop } from '../engine/desktop.js';
import { languageOf } from '../language.js';
import type { HttpApp } from './exchange.js';
import { assetTags } from './page-assets.js';

const script = (src: string): HeadItem => ({ tag: 'script', attributes: { src } });
const stylesheet = (href: string): HeadItem => ({ tag: 'link', attributes: { rel: 'stylesheet', href } });

/** A URL in the options means the same on each page, so a relative one starts at the application's root. */
const rooted = (url: string) => (/^(\/|[a-z]+:)/i.test(url) ? url : `/${url}`);

/** The mount's JSON, and what the browser must load before it, in order. */
function prepare({ options, app }: HttpApp, desktop: Desktop, mount: Mount): [string, HeadItem[]] {
  if (options.packages) {
    const urls = Object.entries(options.packages).map(([name, url]) => [
      name,
      desktop.encodeURL(rooted(url)),
    ]);
    mount.packages = Object.fromEntries(urls);
  }
  const [json, code] = stringifyWithCode(mount);
  const items = [
    ...(options.stylesheets ?? []).map(rooted).map(stylesheet),
    ...(options.scripts ?? []).map(rooted).map(script),
    ...desktop.headItems,
  ];
  const content = app.scripts.missingCode(desktop, code);
  if (content) items.push({ tag: 'script', content });
  return [json, items];
}

function element(desktop: Desktop, item: HeadItem): string {
  const url = headUrl(desktop, item);
  const tag = item.tag === 'style' ? 'link' : item.tag;
  const address = tag === 'script' ? 'src' : 'href';
  let text = item.tag === 'style' ? '<link rel="stylesheet"' : `<${tag}`;
  for (const name in item.attributes) {
    const isReplaced =
      name === 'src' || (url && name === address) || (item.tag === 'style' && name === 'rel');
    if (!isReplaced && /^[\w:-]+$/.test(name))
      text += ` ${name}="${escapeHtml(String(item.attributes[name]))}"`;
  }
  if (url) text += ` ${address}="${escapeHtml(url)}"`;
  return text + (tag === 'script' ? '></script>' : '>');
}

/** A whole HTML page. It has no inline script or style, so it suits a strict policy. */
export function htmlDocument(httpApp: HttpApp, desktop: Desktop, mount: Mount): string {
  const { assets } = httpApp;
  const page = desktop.mainPage;
  const language = languageOf(desktop) || 'en';
  const locale = [language, language.split('-')[0]]
    .map((tag) => `locales/${tag}.js`)
    .find((name) => assets.has(name));
  const viewport = page.viewport === 'auto' ? 'width=device-width, initial-scale=1' : page.viewport;
  const [json, items] = prepare(httpApp, desktop, mount);
  const own = assetTags(
    assets,
    desktop.contextPath,
    mount,
    items.some(({ tag }) => tag === 'script'),
  );
  const head = [...(locale ? [script(assets.pathOf(locale))] : []), ...items];
  if (page.style) head.push({ tag: 'style', content: `body.z-body { ${page.style} }` });
  return `<!doctype html>
<html lang="${escapeHtml(language)}">
<head>
<meta charset="utf-8">
<title>${escapeHtml(page.title || page.requestPath)}</title>
<meta name="viewport" content="${escapeHtml(viewport)}">
${own.head}
${head.map((item) => element(desktop, item)).join('\n')}
</head>
<body class="z-body"><script type="application/json" data-zk-mount>${json.replaceAll('<', '\\u003c')}</script>${own.body}</body>
</html>
`;
}

/** The same page as a mount, for `data-zk-src`. The host's title and body are left alone. */
export function jsonDocument(httpApp: HttpApp, desktop: Desktop, mount: Mount): string {
  const [, items] = prepare(httpApp, desktop, mount);
  const loads = items.flatMap((item) => headCommands(desktop, item));
  const scripts = loads.filter(([name]) => name === 'loadScript').map(([, url]) => url);
  const commands = [...loads.filter(([name]) => name !== 'loadScript'), ...(mount.commands ?? [])];
  return JSON.stringify({ ...mount, scripts, commands, credentials: true });
}

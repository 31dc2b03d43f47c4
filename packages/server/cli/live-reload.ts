/** Tells open pages of saved files. */
import type { RequestListener } from 'node:http';
import { JSON_TYPE, SCRIPT_TYPE } from '../http/answers.js';
import { RELOAD_SCRIPT } from '../http/error-page.js';
import type { RequestHandler } from '../http/handler.js';
import { randomId } from '../random-id.js';
import { fingerprint, SERVER_MODULES } from './fingerprint.js';
import { markupProblem, moduleProblem } from './source-problems.js';

/** Each entry but `problem` changes when such a file is saved. */
interface Sources {
  /** Markup and server modules. */
  pages: string;
  styles: string;
  /** What only a reload brings to the browser. */
  scripts: string;
  problem: string;
}

const MARKUP = /\.(zul|zs|properties)$/;
const CLIENT_FILES = /^(?!.*(WEB-INF|\.server\.)).*\.(html|[cm]?js)$/;

/** It polls, and so holds no connection, of which a browser has few. Its styles are set in code, which any policy allows. */
const scriptFor = (first: Sources, keepsState: boolean) => `{
  const address = document.currentScript.src + '?sources';
  let seen = ${JSON.stringify({ ...first, problem: '' })};
  const box = Object.assign(document.createElement('pre'), { popover: 'manual', role: 'alert' });
  box.style.cssText = 'inset: auto 16px 16px; width: auto; margin: 0; padding: 16px; border: 2px solid #c0262d; border-radius: 10px;'
    + 'font: 14px/1.5 ui-monospace, monospace; white-space: pre-wrap; box-shadow: 0 12px 32px #0004';
  function follow(now) {
    const desktops = Object.values(window.zk?.Desktop.all ?? {});
    box.textContent = now.problem;
    if (!now.problem) box.remove();
    else if (!box.isConnected) document.body.appendChild(box).showPopover();
    if (now.styles !== seen.styles)
      for (const link of document.querySelectorAll('link[rel=stylesheet]:not([href*="/zkau/"])'))
        if (new URL(link.href).origin === location.origin) link.href = link.href.replace(/\\?.*|$/, '?' + now.styles);
    const staysOpen = ${keepsState} && desktops.length && !desktops.some(({ channel }) => channel.signal.aborted);
    if (now.scripts !== seen.scripts || (now.pages !== seen.pages && !staysOpen)) return location.reload();
    if (now.pages !== seen.pages) for (const { channel } of desktops) channel.poll();
    seen = now;
  }
  async function look() {
    const now = !document.hidden && (await fetch(address).then((reply) => reply.json()).catch(() => {}));
    if (now) follow(now);
    setTimeout(look, 250);
  }
  setTimeout(look, 250);
}
`;

/**
 * Adds the script that follows saved files. With `keepsState`, the application has a store: its pages then leave memory, and
 * are built anew from that store. Otherwise they reload.
 */
export function withReloading(root: string, handler: RequestHandler, keepsState: boolean): RequestListener {
  const { app } = handler;
  const [run, started, modules] = [randomId(6), Date.now(), fingerprint(root, SERVER_MODULES)];
  let markup = fingerprint(root, MARKUP);

  function sources(): Sources {
    const problem = moduleProblem(root, started) || markupProblem(app, root, started);
    const present = fingerprint(root, MARKUP);
    // With a restart on its way, a page would be built with the old code.
    if (present !== markup && !problem && fingerprint(root, SERVER_MODULES) === modules) {
      markup = present;
      for (const desktop of keepsState ? app.desktops.values() : [])
        void desktop.queue.run(() => desktop.unload());
    }
    return {
      pages: run + markup,
      styles: fingerprint(root, /\.css$/),
      scripts: fingerprint(root, CLIENT_FILES),
      problem,
    };
  }

  return (request, response) => {
    const [path = '', query] = (request.url ?? '').split('?');
    if (!path.endsWith(RELOAD_SCRIPT)) return handler(request, response);
    response.writeHead(200, { 'content-type': query ? JSON_TYPE : SCRIPT_TYPE, 'cache-control': 'no-store' });
    response.end(query ? JSON.stringify(sources()) : scriptFor(sources(), keepsState));
  };
}

import type { RequestListener } from 'node:http';
import { SCRIPT_TYPE } from '../http/answers.js';
import { randomId } from '../random-id.js';
import { fingerprint, SERVER_MODULES } from './fingerprint.js';

export const RELOAD_SCRIPT = '/zkau/reload.js';

const SOURCES = /\.(zul|zs|properties|html|css|[cm]?[jt]s)$/;

/** It asks for itself again, and holds no connection, of which a browser has few. */
const scriptFor = (state: string) => `{
  const address = document.currentScript.src;
  const look = async () => {
    const text = document.hidden ? '' : await fetch(address).then((reply) => reply.text(), () => '');
    if (text.includes('currentScript') && !text.includes('${state}')) location.reload();
    else setTimeout(look, 400);
  };
  setTimeout(look, 400);
}
`;

/** Adds the script that reloads a page once a source is saved or the server has restarted. */
export function withReloading(root: string, handler: RequestListener): RequestListener {
  const run = randomId(6);
  const modules = fingerprint(root, SERVER_MODULES);
  let sources = '';
  return (request, response) => {
    if (!request.url?.endsWith(RELOAD_SCRIPT)) return handler(request, response);
    // With a restart on its way, a reload would get the old code, or half a page.
    const present = fingerprint(root, SOURCES);
    if (fingerprint(root, SERVER_MODULES) === modules) sources = present;
    response.writeHead(200, { 'content-type': SCRIPT_TYPE, 'cache-control': 'no-store' });
    response.end(scriptFor(run + sources));
  };
}

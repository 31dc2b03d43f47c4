import type { RequestListener } from 'node:http';
import { SCRIPT_TYPE } from '../http/answers.js';
import { randomId } from '../random-id.js';
import { fingerprint } from './fingerprint.js';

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
  return (request, response) => {
    if (!request.url!.endsWith(RELOAD_SCRIPT)) return handler(request, response);
    response.writeHead(200, { 'content-type': SCRIPT_TYPE, 'cache-control': 'no-store' });
    response.end(scriptFor(run + fingerprint(root, SOURCES)));
  };
}

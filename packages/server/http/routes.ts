import { CODE_PATH } from '../client-code/script-store.js';
import { MEDIA_PATH } from '../media/transfers.js';
import { answer, FOR_EVER, SCRIPT_TYPE, STYLE_TYPE } from './answers.js';
import { ASSET_PATH } from './assets.js';
import { serveEvents } from './events.js';
import { allowMethods, type Exchange } from './exchange.js';
import { serveMedia } from './media.js';
import { checkOrigin, welcomeGuest } from './origins.js';
import { servePage } from './pages.js';
import { identify } from './sessions.js';
import { redirectToFolder, serveFile } from './static-files.js';
import { serveUpload } from './uploads.js';

function serveCode(exchange: Exchange): boolean {
  const { site, path } = exchange;
  const text = site.app.scripts.get(path.slice(CODE_PATH.length));
  if (text === undefined) return false;
  const type = path.endsWith('.js') ? SCRIPT_TYPE : STYLE_TYPE;
  answer(exchange, 200, { 'content-type': type, 'cache-control': `private, ${FOR_EVER}` }, text);
  return true;
}

/** Answers the request, or returns false where the application has nothing at its address. */
export async function route(exchange: Exchange): Promise<boolean> {
  const { site, path, request } = exchange;
  if (welcomeGuest(exchange)) return true;
  if (path.startsWith(ASSET_PATH)) return site.assets.serve(exchange);
  if ((site.options.authenticate || site.options.session) && !(await identify(exchange))) return true;
  if (path.startsWith(CODE_PATH)) return serveCode(exchange);
  if (path.startsWith(MEDIA_PATH)) return serveMedia(exchange);
  if (path === '/zkau') {
    allowMethods(request, 'POST');
    checkOrigin(exchange);
    await (exchange.query.startsWith('upload&') ? serveUpload(exchange) : serveEvents(exchange));
    return true;
  }
  if (path) return (await servePage(exchange)) || serveFile(exchange);
  redirectToFolder(exchange);
  return true;
}

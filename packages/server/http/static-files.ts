import { basename, dirname } from 'node:path';
import send from 'send';
import { findInside, isPublicPath } from '../files.js';
import { redirect } from './answers.js';
import type { Exchange } from './exchange.js';

/** Relative URLs in a folder's page work only where its address ends in `/`. */
export function redirectToFolder(exchange: Exchange): void {
  const { prefix, path, query } = exchange;
  const name = path ? encodeURIComponent(basename(path)) : basename(prefix);
  redirect(exchange, `./${name}/${query && `?${query}`}`);
}

/** Serves a file below the root. Both the path asked for and the one that links lead to must be public. */
export async function serveFile(exchange: Exchange): Promise<boolean> {
  const { site, request, response, path } = exchange;
  const { root } = site.app;
  if (!root || !isPublicPath(path) || (request.method !== 'GET' && request.method !== 'HEAD')) return false;
  const found = await findInside(root, path.endsWith('/') ? `${path}index.html` : path);
  if (!found || !isPublicPath(found.path)) return false;
  if (found.stats.isDirectory()) redirectToFolder(exchange);
  else if (!found.stats.isFile()) return false;
  else {
    response.setHeader('x-content-type-options', 'nosniff');
    if (site.options.authenticate) response.setHeader('cache-control', 'private, no-cache');
    const name = encodeURIComponent(basename(found.file));
    send(request, name, { root: dirname(found.file), index: false }).pipe(response);
  }
  return true;
}

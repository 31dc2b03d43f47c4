import { STATUS_CODES } from 'node:http';
import { basename, dirname } from 'node:path';
import { finished } from 'node:stream';
import send from 'send';
import { findInside, isPublicPath, type FoundFile } from '../files.js';
import { Refusal } from '../refusal.js';
import { redirect } from './answers.js';
import type { Exchange } from './exchange.js';

/** Relative URLs in a folder's page work only where its address ends in `/`. */
export function redirectToFolder(exchange: Exchange): void {
  const { prefix, path, query } = exchange;
  const name = path ? encodeURIComponent(basename(path)) : basename(prefix);
  redirect(exchange, `./${name}/${query && `?${query}`}`);
}

/** A file or a folder below the root. Both the path asked for and the one that links lead to must be public. */
export async function findFile({ httpApp, request, path }: Exchange): Promise<FoundFile | undefined> {
  const { root } = httpApp.app;
  if (!root || !isPublicPath(path) || (request.method !== 'GET' && request.method !== 'HEAD'))
    return undefined;
  const found = await findInside(root, path.endsWith('/') ? `${path}index.html` : path);
  return found && isPublicPath(found.path) && (found.stats.isFile() || found.stats.isDirectory())
    ? found
    : undefined;
}

/** What `send` reports. A status below 500 is about the request, such as a range past the file's end. */
type SendFailure = Error & { status: number; headers?: Record<string, string> };

export async function serveFile(exchange: Exchange, { file, stats }: FoundFile): Promise<void> {
  const { httpApp, request, response } = exchange;
  if (stats.isDirectory()) return redirectToFolder(exchange);
  response.setHeader('x-content-type-options', 'nosniff');
  if (httpApp.options.authenticate) response.setHeader('cache-control', 'private, no-cache');
  const failure = await new Promise<SendFailure | void>((resolve) => {
    finished(response, () => resolve());
    // Left to answer a failure by itself, `send` throws where the headers have gone out.
    send(request, encodeURIComponent(basename(file)), { root: dirname(file), index: false })
      .on('error', resolve)
      .pipe(response);
  });
  if (!failure) return;
  const { status, headers } = failure;
  throw status < 500 ? new Refusal(status, 'file-refused', `${STATUS_CODES[status]}.`, headers) : failure;
}

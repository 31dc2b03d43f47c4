/** Where the server's application, updates and resources are. Each URI may end in `;jsessionid=…`. */
import { ownScript } from '../core/toolkit.js';

export const addresses: Partial<Record<'context' | 'update' | 'resource', string>> = {};

/** A script in the head may load a package before the page has named its URIs. Ours came from the same place. */
const ownBase = () => ownScript.src.replace(/\/web\/[^;?]*/, '');

export function serverUrl(path: string, kind: keyof typeof addresses): string {
  const base = addresses[kind] ?? (kind === 'context' ? '' : ownBase());
  const [, root, session] = /^([^;?]*?)\/?(;[^?]*)?(\?|$)/.exec(base)!;
  const [, file, query] = /^\/?([^?]*)(.*)/.exec(path)!;
  return `${root}/${file}${session ?? ''}${query}`;
}

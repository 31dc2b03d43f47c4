/** Addresses inside an application, without its prefix. */
import type { Desktop } from '../engine/desktop.js';

export interface Address {
  /** Decoded. */
  path: string;
  query: string;
}

const NOWHERE = 'http://zfuse.invalid';

export const addressOf = ({ requestPath, queryString }: Desktop): Address => ({
  path: requestPath,
  query: queryString,
});

export function formatAddress({ path, query }: Address): string {
  return encodeURI(path).replace(/[?#]/g, encodeURIComponent) + (query && `?${query}`);
}

/** Reads `url` as a link on the page at `from` would be. `undefined` where it leads to another site, or is malformed. */
export function parseAddress(url: string, from: Address = { path: '/', query: '' }): Address | undefined {
  try {
    const { origin, pathname, search } = new URL(url, NOWHERE + formatAddress(from));
    const path = decodeURIComponent(pathname);
    return origin === NOWHERE && !/\/\/|\\|\/\.\.?(\/|$)/.test(path)
      ? { path, query: search.slice(1) }
      : undefined;
  } catch {
    return undefined;
  }
}

/** The path below which the desktop's application is served. */
export const prefixOf = ({ contextPath }: Desktop): string => contextPath.replace(/^https?:\/\/[^/]*/, '');

/** The address of a URL as the desktop's browser has it. `undefined` where that is outside the application. */
export function addressInBrowser(desktop: Desktop, url: string): Address | undefined {
  const [rest, prefix] = [url.replace(/^https?:\/\/[^/]*/, ''), prefixOf(desktop)];
  return rest.startsWith(`${prefix}/`) ? parseAddress(rest.slice(prefix.length)) : undefined;
}

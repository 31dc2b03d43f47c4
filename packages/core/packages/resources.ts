import { isScriptUrl, quote, ZfuseError } from '../../protocol/index.js';
import { trusted } from '../dom/trusted.js';

/** Our own script tag, where there is one. Resources that we add carry its nonce. */
export const ownScript: { nonce: string; src: string } = { nonce: '', src: '' };

/** Throws for a URL that would run code when followed. */
export function checkUrl(url: string, place: string): string {
  if (!isScriptUrl(String(url))) return url;
  throw new ZfuseError('script-url', `${place}: the URL ${quote(url)} is refused, as it can run code.`);
}

export const loadFailure = (url: string): Error =>
  new ZfuseError('load-failed', `${url} could not be loaded.`);

/** Puts a script or a stylesheet into the page, before `next` or else at the end of the head. */
export function fetchElement(
  element: HTMLScriptElement | HTMLLinkElement,
  url: string,
  next?: Element | null,
): Promise<void> {
  element.nonce = ownScript.nonce;
  return new Promise((resolve, reject) => {
    element.onload = () => resolve();
    element.onerror = () => reject(loadFailure(url));
    if (next) next.before(element);
    else document.head.append(element);
  });
}

/** Runs a script, after those asked for earlier. */
export function runScript(url: string, charset?: string): Promise<void> {
  const script = document.createElement('script');
  script.async = false;
  if (charset) script.setAttribute('charset', charset);
  script.src = trusted('createScriptURL', checkUrl(url, 'script'));
  return fetchElement(script, url).finally(() => script.remove());
}

/** `zk.loadCSS`. A stylesheet replaces an earlier one of the same id. */
export function loadCSS(url: string, id?: string | null, media?: string | null): Promise<void> {
  const link = Object.assign(document.createElement('link'), {
    rel: 'stylesheet',
    href: checkUrl(url, 'stylesheet'),
  });
  if (media) link.media = media;
  for (const other of document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]')) {
    if (other.href === link.href && other.media === link.media && other.sheet) return Promise.resolve();
    if (id && other.id === id) other.remove();
  }
  if (id) link.id = id;
  return fetchElement(link, url);
}

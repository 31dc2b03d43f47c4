/**
 * A proxy before several servers chooses one by a key, which it names in the header `Zfuse-Route`. A desktop's
 * addresses carry that key, so they reach its server even where the browser's routing cookie has changed since.
 */
import type { IncomingMessage } from 'node:http';

export function routeOf({ headers }: IncomingMessage): string | undefined {
  return /^[\w-]{1,64}$/.exec(String(headers['zfuse-route'] ?? ''))?.[0];
}

/** Puts the desktop's key into a path that starts with `/zkau`. */
export function withRoute({ route }: { route?: string }, path: string): string {
  return route ? path.replace('/zkau', `/zkau/~${route}`) : path;
}

export function withoutRoute(path: string): string {
  return path.replace(/^\/zkau\/~[\w-]+/, '/zkau');
}

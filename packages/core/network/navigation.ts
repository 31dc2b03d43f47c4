import { isInertUrl } from '../../protocol/index.js';
import { checkUrl } from '../packages/resources.js';

/** An empty URL reloads the page. */
export function navigate(url: string): void {
  if (url) location.assign(checkUrl(url, 'redirect'));
  else location.reload();
}

/** `zUtl.go`. */
export function go(url: string, target?: string | null): void {
  if (isInertUrl(url ?? '')) return;
  if (target && url) open(checkUrl(url, 'redirect'), target, 'noopener');
  else navigate(url);
}

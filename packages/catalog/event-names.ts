import { nearestName, quote } from '../protocol/index.js';
import type { ResolvedSpec } from './resolve.js';

/** Why `name` looks like a slip for one of the widget's events. Any other name may be an event of the app's own. */
export function eventProblem({ events }: ResolvedSpec, name: string): string | undefined {
  const meant = !events.has(name) && nearestName(name.replace(/^(on)?/i, 'on'), events.keys(), 1);
  return meant ? `there is no event ${quote(name)}. Did you mean "${meant}"?` : undefined;
}

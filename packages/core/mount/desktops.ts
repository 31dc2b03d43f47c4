import { widgetOfNode } from '../widget/bound-index.js';
import type { Desktop } from './desktop.js';

/** The desktops of the page, oldest first. */
export const desktops = new Set<Desktop>();

/** Filled in by `desktop.ts`, which the widget layers cannot import. */
export const bareDesktop = {} as { make(): Desktop };

export function firstDesktop(): Desktop | undefined {
  return desktops.values().next().value;
}

/** The desktop for a widget put at `node`: the one around it, else the first, else a new one without a server. */
export function desktopFor(node: Node | null): Desktop {
  return widgetOfNode(node)?.desktop ?? firstDesktop() ?? bareDesktop.make();
}

/** `dist/manifest.json`: which files of `dist/chunks` a page needs. */
import { isRecord } from './records.js';

export interface Manifest {
  /** By tag, class name or `@feature`, the chunk that has it. It is `''` for what `zk-loader.js` has itself. */
  names: Record<string, string>;
  /** By property, the `@feature` that it needs. */
  properties: Record<string, string>;
  /** By chunk, its files with all that they need. */
  chunks: Record<string, { scripts: string[]; styles: string[] }>;
  /** All stylesheets of chunks, in the order of the cascade. */
  styles: string[];
  /** The files whose content `zk.js` and `zk.css` hold too. */
  included: string[];
}

/** Stands for all that `zk.js` holds. A page's own code may reach for any of it. */
export const EVERYTHING = '*';

const bringsCode = ({ widget, listeners, overrides }: Record<string, unknown>) =>
  widget === 'script' || !!listeners || !!overrides;

/** What a tree of nodes needs: its tags and class names, the features of its `properties`, and `EVERYTHING` for code. */
export function namesNeededBy(nodes: readonly unknown[], properties: Manifest['properties']): Set<string> {
  const names = new Set<string>();
  const seen = new Set<unknown>(nodes);
  for (const node of seen) {
    if (!isRecord(node)) continue;
    if (typeof node.widget === 'string') names.add(node.widget);
    if (bringsCode(node)) names.add(EVERYTHING);
    for (const key in node) if (Object.hasOwn(properties, key) && node[key]) names.add(`${properties[key]}`);
    if (Array.isArray(node.children)) for (const child of node.children) seen.add(child);
  }
  return names;
}

import {
  didYouMean,
  isRecord,
  MOUNT_SHAPES,
  quote,
  wrongType,
  type Mount,
  type Node,
} from '../../protocol/index.js';
import { warn } from '../errors.js';
import { isWidget } from '../widget/lookup.js';

/** The mount that `json` stands for, and the path of its roots: `''` for a bare node. */
export function readMount(json: unknown): [mount: Mount, path: string] {
  if (isWidget(json) || typeof json === 'string' || (isRecord(json) && 'widget' in json))
    return [{ roots: [json as Node] }, ''];
  if (Array.isArray(json)) return [{ roots: json }, 'roots'];
  if (!isRecord(json)) throw wrongType('the mount', '{"roots": […]} or {"widget": …}', json);
  if (!json.roots) throw wrongType('roots', 'a list of nodes', json.roots);
  for (const [key, value] of Object.entries(json)) {
    const shape = Object.hasOwn(MOUNT_SHAPES, key) && MOUNT_SHAPES[key as keyof Mount];
    if (shape && value != null && !shape[1](value)) throw wrongType(key, shape[0], value);
    if (!shape && key !== '$schema')
      warn(`a mount has no key ${quote(key)}.${didYouMean(key, Object.keys(MOUNT_SHAPES))}`);
  }
  return [json as unknown as Mount, 'roots'];
}

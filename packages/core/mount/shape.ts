import { didYouMean, isRecord, quote, wrongType, type Mount, type Node } from '../../protocol/index.js';
import { warn } from '../errors.js';

type Shape = [expected: string, fits: (value: unknown) => boolean];

const isText = (value: unknown) => typeof value === 'string';
const text: Shape = ['a string', isText];
const flag: Shape = ['true or false', (value) => typeof value === 'boolean'];
const list: Shape = ['a list', Array.isArray];
const texts: Shape = ['a list of strings', (value) => Array.isArray(value) && value.every(isText)];
const textMap: Shape = ['a map of strings', (value) => isRecord(value) && Object.values(value).every(isText)];

const SHAPES: Record<keyof Mount, Shape> = {
  roots: list,
  url: text,
  desktop: text,
  page: text,
  headers: textMap,
  values: flag,
  on: texts,
  farewell: flag,
  timeout: ['a number of milliseconds', Number.isFinite],
  packages: textMap,
  scripts: texts,
  commands: list,
};

/** The mount that `json` stands for, and the path of its roots: `''` for a bare node. */
export function readMount(json: unknown): [mount: Mount, path: string] {
  if (isRecord(json) && 'widget' in json) return [{ roots: [json as Node] }, ''];
  if (Array.isArray(json)) return [{ roots: json }, 'roots'];
  if (!isRecord(json)) throw wrongType('the mount', '{"roots": […]} or {"widget": …}', json);
  if (!json.roots) throw wrongType('roots', 'a list of nodes', json.roots);
  for (const [key, value] of Object.entries(json)) {
    const shape = Object.hasOwn(SHAPES, key) && SHAPES[key as keyof Mount];
    if (shape && value != null && !shape[1](value)) throw wrongType(key, shape[0], value);
    if (!shape && key !== '$schema')
      warn(`a mount has no key ${quote(key)}.${didYouMean(key, Object.keys(SHAPES))}`);
  }
  return [json as unknown as Mount, 'roots'];
}

import type { Mount } from './messages.js';
import { isRecord } from './records.js';

/** How deep the nodes of one mount or command may nest. Browsers stop at 512 elements, and a widget may take two. */
export const DEEPEST_NODE = 250;

type Shape = [expected: string, fits: (value: unknown) => boolean];

const isText = (value: unknown) => typeof value === 'string';
const text: Shape = ['a string', isText];
const flag: Shape = ['true or false', (value) => typeof value === 'boolean'];
const list: Shape = ['a list', Array.isArray];
const texts: Shape = ['a list of strings', (value) => Array.isArray(value) && value.every(isText)];
const textMap: Shape = ['a map of strings', (value) => isRecord(value) && Object.values(value).every(isText)];

/** What each key of a mount must hold. */
export const MOUNT_SHAPES: Readonly<Record<keyof Mount, Shape>> = {
  roots: list,
  url: text,
  desktop: text,
  page: text,
  headers: textMap,
  values: flag,
  on: texts,
  farewell: flag,
  recover: ['true, false or a string', (value) => flag[1](value) || isText(value)],
  credentials: flag,
  uploadBytes: ['a number of bytes', Number.isFinite],
  timeout: ['a number of milliseconds', Number.isFinite],
  packages: textMap,
  scripts: texts,
  push: ['an object', isRecord],
  commands: list,
};

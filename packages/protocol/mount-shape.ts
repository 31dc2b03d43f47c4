import type { Mount } from './messages.js';
import { isRecord } from './records.js';
import { FLAG, isText, LIST, TEXT, TEXTS, type Shape } from './shapes.js';

/** How deep the nodes of one mount or command may nest. Browsers stop at 512 elements, and a widget may take two. */
export const DEEPEST_NODE = 250;

const TEXT_MAP: Shape = [
  'a map of strings',
  (value) => isRecord(value) && Object.values(value).every(isText),
];

/** What each key of a mount must hold. */
export const MOUNT_SHAPES: Readonly<Record<keyof Mount, Shape>> = {
  roots: LIST,
  url: TEXT,
  desktop: TEXT,
  page: TEXT,
  headers: TEXT_MAP,
  values: FLAG,
  on: TEXTS,
  farewell: FLAG,
  recover: ['true, false or a string', (value) => FLAG[1](value) || isText(value)],
  credentials: FLAG,
  uploadBytes: ['a number of bytes', Number.isFinite],
  timeout: ['a number of milliseconds', Number.isFinite],
  packages: TEXT_MAP,
  scripts: TEXTS,
  lazy: FLAG,
  push: ['an object', isRecord],
  commands: LIST,
};

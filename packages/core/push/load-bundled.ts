/** Stands in for `load.ts` in the script build, where a dynamic import would wrap every module that push needs. */
import type * as load from './load.js';
import { group } from './group.js';
import { push } from './push.js';

export const withPush: typeof load.withPush = (use) => use({ group, push });

/** What the parser needs of the core. `dist/zk-zuml.js` is handed it by `dist/zk.js`, so that the two share one core. */
import { childProblem, coerceValue } from '../../catalog/base.js';
import { warn } from '../../core/errors.js';
import { instantiate } from '../../core/mount/build.js';
import { applyEntry } from '../../core/mount/entries.js';
import { whenClassesLoaded } from '../../core/mount/classes.js';
import { Page } from '../../core/mount/page.js';
import { attempt, jq, memberOf } from '../../core/toolkit.js';

export const engine = {
  applyEntry,
  attempt,
  childProblem,
  coerceValue,
  instantiate,
  jq,
  memberOf,
  Page,
  warn,
  whenClassesLoaded,
};

export type Engine = typeof engine;

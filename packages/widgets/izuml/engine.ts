/** What the parser needs of the core. `dist/zk-zuml.js` is handed it by `dist/zk.js`, so that the two share one core. */
import { childProblem, coerceValue } from '../../catalog/base.js';
import { registeredClasses, zkbind } from '../../core/api/zkbind.js';
import { report, warn } from '../../core/errors.js';
import { Page } from '../../core/mount/page.js';
import { whenClassesLoaded } from '../../core/nodes/classes.js';
import { applyEntry } from '../../core/nodes/entries.js';
import { instantiate } from '../../core/nodes/tree-builder.js';
import { attempt, jq, memberOf } from '../../core/toolkit.js';
import { batch } from '../../core/widget/batch.js';
import { ZkEvent } from '../../core/widget/event.js';
import { Widget } from '../../core/widget/widget.js';

export const engine = {
  applyEntry,
  attempt,
  batch,
  childProblem,
  coerceValue,
  instantiate,
  jq,
  memberOf,
  Page,
  registeredClasses,
  report,
  warn,
  whenClassesLoaded,
  Widget,
  zkbind,
  ZkEvent,
};

export type Engine = typeof engine;

import { ZfuseError } from '../../protocol/index.js';
import type { Steps } from '../../zuml/index.js';
import { requireExecution } from '../engine/context.js';
import type { Page } from '../scopes/page.js';
import type { Entries } from './entries.js';
import type { PageDefinition } from './page-definition.js';
import { HARMLESS_LEVELS, hasStackRoomFor } from './stack-room.js';

/** One making of a file's or a template's components. */
export class Composition {
  /** Scripts that wait for the next script, or else for the end. */
  readonly deferredScripts: Steps[] = [];
  /** What needs all the components to be there. */
  readonly endings: (() => void)[] = [];

  constructor(
    readonly page: Page,
    readonly file: PageDefinition,
    readonly arg: Entries | undefined,
  ) {}

  *runDeferredScripts(): Steps {
    for (const steps of this.deferredScripts.splice(0)) yield* steps;
  }

  /** Counts the files and templates that are open inside each other, however they came to be. */
  *run(work: Steps): Steps {
    const execution = requireExecution('Making components from markup');
    const { arg, composedPath, nesting = 0, openLevels = 0 } = execution;
    const limit = this.page.desktop.webApp.limits.includeDepth;
    if (nesting >= limit) {
      const problem = `Includes, macros and templates nest more than ${limit} deep (limits.includeDepth).`;
      throw new ZfuseError('too-deep', `${problem} Does one hold itself, with no "if" to end it?`);
    }
    const { depth } = this.file;
    if (nesting && openLevels + depth > HARMLESS_LEVELS && !hasStackRoomFor(depth)) {
      const problem = `${nesting + 1} includes, macros and templates, with the elements around them, nest too deeply.`;
      throw new ZfuseError('too-deep', `${problem} Flatten the markup, or end the recursion sooner.`);
    }
    execution.nesting = nesting + 1;
    execution.openLevels = openLevels + depth;
    execution.arg = this.arg;
    execution.composedPath = this.file.path;
    try {
      yield* work;
      if (this.deferredScripts.length) yield* this.runDeferredScripts();
      for (const ending of this.endings) ending();
    } finally {
      execution.nesting--;
      execution.openLevels -= depth;
      execution.arg = arg;
      execution.composedPath = composedPath;
    }
  }
}

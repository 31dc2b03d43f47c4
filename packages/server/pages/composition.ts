import { ZfuseError } from '../../protocol/index.js';
import type { BuildContext, Entries, Locals, Slot, Steps } from '../../zuml/index.js';
import type { Component } from '../engine/component.js';
import { requireExecution } from '../engine/context.js';
import type { Page } from '../engine/page.js';
import type { NameScope } from './implicit-objects.js';
import type { PageDefinition } from './page-definition.js';
import { resolvePath } from './page-files.js';
import { HARMLESS_LEVELS, hasStackRoomFor, LEVELS_THAT_FIT } from './stack-room.js';

/** A place in the tree of components that markup is building. */
export type PageContext = BuildContext<Component, Composition>;

/** Where a file's components go, and the names that they see. */
export interface Destination {
  readonly page: Page;
  readonly parent: Component | null;
  readonly slot?: Slot<Component>;
  readonly arg?: Entries;
  readonly locals?: Locals;
  /** The file is the page's own, and not a part of it. */
  readonly ownsPage?: boolean;
}

/** How markup reaches the other files of its application. Paths are below the root. */
export interface FileRunner {
  expand(path: string, destination: Destination): Steps<Component[]>;
  runFile(path: string, scope: NameScope): Steps;
}

/** One making of a file's or a template's components. */
export class Composition {
  /** Scripts that wait for the next script, or else for the end. */
  readonly deferredScripts: Steps[] = [];
  /** What needs all the components to be there. */
  readonly endings: (() => void)[] = [];

  constructor(
    readonly files: FileRunner,
    readonly page: Page,
    readonly file: PageDefinition,
    readonly arg: Entries | undefined,
  ) {}

  /** `path` as seen from its file. */
  resolve(path: string): string {
    return resolvePath(this.file.path, path);
  }

  *runDeferredScripts(): Steps {
    for (const steps of this.deferredScripts.splice(0)) yield* steps;
  }

  /** Counts the files and templates that are open inside each other, however they came to be. */
  *perform(work: Steps): Steps {
    const execution = requireExecution('Making components from markup');
    const { arg, composedPath, nesting = 0, openLevels = 0 } = execution;
    const limit = this.page.desktop.webApp.limits.includeDepth;
    if (nesting >= limit) {
      const problem = `Includes, macros and templates nest more than ${limit} deep (limits.includeDepth).`;
      throw new ZfuseError('too-deep', `${problem} Does one hold itself, with no "if" to end it?`);
    }
    const { depth } = this.file;
    if (
      (nesting || depth > LEVELS_THAT_FIT) &&
      openLevels + depth > HARMLESS_LEVELS &&
      !hasStackRoomFor(depth)
    ) {
      const problem = nesting
        ? `${nesting + 1} includes, macros and templates, with the elements around them, nest too deeply.`
        : 'The loops, composers and bindings of this file nest too deeply.';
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

/** The same place, in a new making of the same file. The parent may have moved to another page since the first. */
export function recomposing(context: PageContext): PageContext {
  const { files, page, file, arg } = context.run;
  return context.inRun(new Composition(files, context.self?.page ?? page, file, arg));
}

export const nameScopeOf = ({ run, self, locals }: PageContext): NameScope => ({
  page: run.page,
  self,
  locals,
});

export const isPageContext = (context: BuildContext<Component>): context is PageContext =>
  context.run instanceof Composition;

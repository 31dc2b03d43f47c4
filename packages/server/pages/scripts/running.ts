import { didYouMean, ZfuseError } from '../../../protocol/index.js';
import { runSteps, type Locals, type Steps } from '../../../zuml/index.js';
import { isPending } from '../../engine/awaited.js';
import type { Component } from '../../engine/component.js';
import { currentPage, inheritedHandler } from '../../engine/context.js';
import type { Event } from '../../engine/event.js';
import type { Page } from '../../engine/page.js';
import type { NameScope } from '../implicit-objects.js';
import { modulesOf } from '../modules.js';
import { declare, spaceOwnerOf } from '../variables.js';
import { scopeOf, type Run } from './script-scope.js';
import type { Script } from './script.js';

class ScriptRun implements Run {
  readonly page: Page;
  readonly self: Component | null;
  readonly space: Component | null;
  readonly locals: Locals | undefined;
  private ended = false;

  constructor(
    readonly script: Script,
    readonly path: string,
    { page, self, locals }: NameScope,
    /** A handler has one, and a `zscript` none. */
    private readonly event?: Event,
  ) {
    this.page = page;
    this.self = self;
    this.space = spaceOwnerOf(self);
    this.locals = locals;
  }

  currentEvent(): Event | null {
    return this.event ?? inheritedHandler()?.event ?? null;
  }

  /** As in ZK, a function of a `zscript` that an inline handler calls has that handler's `self`. */
  currentSelf(): unknown {
    const event = this.ended && !this.event ? this.currentEvent() : null;
    const isInline = event?.target?.getEventListeners(event.name).some((one) => one instanceof InlineHandler);
    return isInline ? event?.target : (this.self ?? this.page);
  }

  *steps(): Steps {
    const { script } = this;
    try {
      if (script.imports.length) yield* this.importAll();
      const body = script.bind(scopeOf(this));
      let result = body.call(this.self ?? this.page, (name, get, set) => declare(this, name, { get, set }));
      if (script.awaits && isPending(result)) result = yield result;
      if (Array.isArray(result)) result = result[0];
      if (isPending(result)) yield result;
    } catch (error) {
      throw script.explain(error);
    } finally {
      this.ended = true;
    }
  }

  private *importAll(): Steps {
    for (const { specifier, names } of this.script.imports) {
      const exports = yield* modulesOf(this.page.desktop.webApp).import(this.path, specifier);
      for (const [local, exported] of names) {
        if (exported !== '*' && !(exported in exports)) {
          const hint = didYouMean(exported, Object.keys(exports));
          throw new ZfuseError('bad-module', `${specifier} exports no "${exported}".${hint}`);
        }
        declare(this, local, {
          get: () => (exported === '*' ? exports : exports[exported]),
          set() {
            throw new TypeError(`${local} is imported, and cannot be assigned.`);
          },
        });
      }
    }
  }
}

export function runScript(script: Script, path: string, scope: NameScope): Steps {
  return new ScriptRun(script, path, scope).steps();
}

/** The listener that `onClick="…"` makes. It holds no component, so a clone's copy serves the clone. */
export class InlineHandler {
  constructor(
    private readonly script: Script,
    private readonly path: string,
    private readonly locals: Locals | undefined,
  ) {}

  onEvent(event: Event, self = event.target): unknown {
    const page = self?.page ?? currentPage('A handler');
    return runSteps(
      new ScriptRun(this.script, this.path, { page, self, locals: this.locals }, event).steps(),
    );
  }
}

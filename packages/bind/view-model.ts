/** One instance of an app's class, with its commands. */
import { didYouMean, quote, ZfuseError } from '../protocol/index.js';
import { runSteps, type Steps } from '../zuml/index.js';
import type { Attachment, Binder } from './binder.js';
import { awaited, classNameOf, descriptorOf, memberNames } from './evaluation.js';
import type { GlobalCommand, Queue } from './host.js';
import type { ValidationMessages } from './validation.js';

export const DEFAULT_QUEUE: Queue = { name: 'zkbind', scope: 'desktop' };

/** What client code sends through `zkbind`, and what it hears. */
const CLIENT_COMMAND = 'onBindCommand';
const AFTER_COMMAND = 'onAfterCommand';

const NOT_COMMANDS = new Set(['constructor', 'init', 'afterCompose', 'destroy']);

/** A value on its way into the view model. */
export interface PendingSave {
  /** By property name. */
  readonly values: Readonly<Record<string, unknown>>;
  /** Shows or clears its messages. `values` are those of all saves of the command. */
  validate(values: Readonly<Record<string, unknown>>, command: string | null): Steps<boolean>;
  /** After `validate`: focuses its first field that is wrong. Returns whether it has one. */
  focusMistake(): boolean;
  commit(): void;
}

/** A load or a save with `before` or `after`. */
export interface CommandStep<Node> {
  readonly node: Node;
  readonly command: string;
  readonly phase: 'before' | 'after';
  /** Forms are saved after their fields, and loaded before them. */
  readonly isForm: boolean;
  prepareSave?(): PendingSave;
  load?(): Steps | void;
}

/** The error for a command that `owner` lacks. `known` are its methods. */
export function noSuchCommand(owner: string, name: string, known: readonly string[]): ZfuseError {
  const hint = NOT_COMMANDS.has(name)
    ? ' The binder calls that method itself.'
    : didYouMean(
        name,
        known.filter((one) => !NOT_COMMANDS.has(one)),
      );
  return new ZfuseError('no-command', `${owner} has no command ${quote(name)}.${hint}`);
}

export class ViewModel<Node> implements Attachment<Node> {
  /** Whether its `init` has subscribed to something. */
  repeatsInit = false;
  /** By command. */
  private steps: Map<string, Set<CommandStep<Node>>> | undefined;
  /** A save that waits for its validator. A command that follows it waits too. */
  private saving: Promise<unknown> | undefined;
  private unsubscribe: (() => void) | undefined;

  constructor(
    readonly binder: Binder<Node>,
    readonly node: Node,
    /** Names it among the view models of a page that is built again. */
    readonly key: string,
    readonly instance: object,
    readonly messages: ValidationMessages<Node>,
    readonly queue: Queue,
  ) {
    const { host } = binder;
    binder.attach(this);
    binder.roots.set(node, this);
    host.listen(node, CLIENT_COMMAND, (event) => runSteps(this.hearClient(Object(event).data)));
    if (queue.scope !== 'desktop')
      this.unsubscribe = host.subscribe(queue, (command) => runSteps(this.hear(command)));
  }

  /** Calls `init`, `afterCompose` or `destroy`, where the class has it. */
  *callHook(name: string, ...args: unknown[]): Steps {
    const hook: unknown = Reflect.get(this.instance, name);
    if (typeof hook === 'function') yield* awaited(hook.apply(this.instance, args));
  }

  dispose(): unknown {
    this.unsubscribe?.();
    this.binder.roots.delete(this.node);
    return runSteps(this.callHook('destroy'));
  }

  addStep(step: CommandStep<Node>): void {
    this.requireMethod(step.command);
    const steps = this.steps?.get(step.command) ?? new Set();
    (this.steps ??= new Map()).set(step.command, steps.add(step));
    this.binder.attach({ node: step.node, dispose: () => steps.delete(step) });
  }

  requireMethod(name: string): Function {
    const method = this.method(name);
    if (method) return method;
    const known = memberNames(this.instance).filter((one) => this.method(one));
    throw noSuchCommand(classNameOf(this.instance), name, known);
  }

  /** Saves outside any command. */
  save(pending: PendingSave): unknown {
    const done = runSteps(
      (function* () {
        if (yield* pending.validate(pending.values, null)) pending.commit();
      })(),
    );
    if (!done) return undefined;
    const saving: Promise<unknown> = Promise.allSettled([this.saving, done]).then(() => {
      if (this.saving === saving) this.saving = undefined;
    });
    this.saving = saving;
    return done;
  }

  /** Returns false where a validator has stopped the command. `args` is asked for once the fields are saved. */
  *command(name: string, args: () => Record<string, unknown>): Steps<boolean> {
    const method = this.requireMethod(name);
    if (this.saving) yield this.saving;
    const steps = [...(this.steps?.get(name) ?? [])]
      .filter(({ node }) => this.binder.host.isAttached(node))
      .sort((one, other) => Number(one.isForm) - Number(other.isForm));
    const saves = steps.flatMap((step) =>
      step.prepareSave ? { phase: step.phase, pending: step.prepareSave() } : [],
    );
    const values = Object.assign({}, ...saves.map(({ pending }) => pending.values).reverse());
    let isValid = true;
    for (const { pending } of saves) isValid = (yield* pending.validate(values, name)) && isValid;
    if (!isValid) {
      saves.some(({ pending }) => pending.focusMistake());
      return false;
    }

    function* saveAndLoad(phase: 'before' | 'after'): Steps {
      for (const save of saves) if (save.phase === phase) save.pending.commit();
      for (const step of steps.toReversed()) if (step.phase === phase) yield* step.load?.() ?? [];
    }
    yield* saveAndLoad('before');
    const result = yield* awaited(method.call(this.instance, args()));
    yield* saveAndLoad('after');
    if (this.lists('toClientCommands', name))
      this.binder.host.fireAtClient(this.node, AFTER_COMMAND, { cmd: name, args: result ?? null });
    return true;
  }

  /** Runs a global command, if the class has it. */
  *hear({ name, args }: GlobalCommand): Steps {
    if (this.method(name) && this.binder.host.isAttached(this.node)) yield* this.command(name, () => args);
  }

  private method(name: string): Function | undefined {
    if (NOT_COMMANDS.has(name) || name in Object.prototype) return undefined;
    // A getter is no command, and must not run just because a name was asked for.
    const { get, set, value: plain } = descriptorOf(this.instance, name) ?? {};
    const value: unknown = get && get === set ? get() : plain;
    return typeof value === 'function' ? value : undefined;
  }

  private lists(list: 'toServerCommands' | 'toClientCommands', name: string): boolean {
    const names: unknown = Reflect.get(this.instance.constructor ?? {}, list);
    return Array.isArray(names) && (names.includes(name) || names.includes('*'));
  }

  /** `data` comes from a browser, and may be anything. */
  private *hearClient(data: unknown): Steps {
    const { cmd: name, args, global: isGlobal } = Object(data);
    if (
      typeof name !== 'string' ||
      !this.lists('toServerCommands', name) ||
      !(isGlobal || this.method(name))
    ) {
      const owner = classNameOf(this.instance);
      return this.binder.host.warn(
        `Client code called ${quote(name)}, which ${owner} does not list in "static toServerCommands".`,
      );
    }
    const command = { name, args: typeof args === 'object' && args ? args : {} };
    if (isGlobal) yield* globalCommand(this.binder, this.queue, command);
    else yield* this.command(name, () => command.args);
  }
}

/** Runs a command in each view model that listens to the queue and has it. */
export function* globalCommand<Node>(binder: Binder<Node>, queue: Queue, command: GlobalCommand): Steps {
  if (queue.scope !== 'desktop') return binder.host.broadcast(queue, command);
  for (const viewModel of [...binder.roots.values()]) {
    if (!(viewModel instanceof ViewModel)) continue;
    if (viewModel.queue.scope !== queue.scope || viewModel.queue.name !== queue.name) continue;
    try {
      yield* viewModel.hear(command);
    } catch (error) {
      // The other view models still hear it.
      binder.host.report(error);
    }
  }
}

import { setOwn, type Command } from '../../protocol/index.js';
import { checkSendable } from '../sendable.js';
import type { Display, Drawable, QueuedCommand } from './drawable.js';
import { TreeChanges } from './tree-changes.js';

export interface UpdateOptions {
  /** Sends this value as well as earlier ones of the same name, instead of in their place. */
  append?: boolean;
  /** Higher ones are applied first. */
  priority?: number;
}

interface Update {
  component: Drawable;
  name: string;
  value: unknown;
  priority: number;
  /** What the browser has, where that is known. Coming back to it cancels the update. */
  shown: unknown;
  /** The appended update of the same name before it. */
  earlier?: Update;
}

interface Queued {
  response: QueuedCommand;
  priority: number;
}

/** Stands for a value of the browser's that the server does not know. */
export const UNKNOWN = Symbol('unknown');

const KEPT_RESPONSES = 100;

function byPriority<T extends { priority: number }>(entries: Iterable<T>): T[] {
  return [...entries].sort((a, b) => b.priority - a.priority);
}

/** All that a desktop's browser has yet to be told. It merges changes for as long as nobody takes them. */
export class UpdateSet {
  declare private treeChanges?: TreeChanges;
  declare private updates?: Set<Update>;
  declare private latest?: Map<Drawable, Map<string, Update>>;
  declare private responses?: Set<Queued>;
  declare private keyed?: Map<Drawable | null, Map<string, Queued>>;
  declare private preparations?: Command[];
  /** The size that was left after `bound` last gave up the changes. */
  declare private floor?: number;
  /** The size of what does not merge: responses and appended updates. */
  private bytes = 0;

  constructor(private readonly desktop: Display) {}

  get tree(): TreeChanges {
    return (this.treeChanges ??= new TreeChanges(this.desktop));
  }

  update(component: Drawable, name: string, value: unknown, shown: unknown, options?: UpdateOptions): void {
    const byName = mapIn((this.latest ??= new Map<Drawable, Map<string, Update>>()), component);
    const last = byName.get(name);
    const update: Update = { component, name, value, priority: options?.priority ?? 0, shown };
    if (options?.append && !this.reserve(checkSendable(value, name))) return;
    if (options?.append) update.earlier = last;
    else if (last) this.forget(component, name);
    if (last && shown !== UNKNOWN) update.shown = last.shown;
    if (update.shown === value) return;
    byName.set(name, update);
    (this.updates ??= new Set()).add(update);
  }

  /** Adds an entry to the update of a map that the browser merges. */
  merge(component: Drawable, name: string, key: string, value: unknown): void {
    const entries = this.latest?.get(component)?.get(name)?.value ?? {};
    setOwn(entries, key, value);
    // Overrides and listeners go first, so that they see the properties that change with them.
    this.update(component, name, entries, UNKNOWN, { priority: 1 });
  }

  /** Drops the pending updates of one property, or of all. */
  forget(component: Drawable, name?: string): void {
    const byName = this.latest?.get(component);
    for (const key of name === undefined ? [...(byName?.keys() ?? [])] : [name]) {
      for (let update = byName?.get(key); update; update = update.earlier) this.updates?.delete(update);
      byName?.delete(key);
    }
  }

  respond(response: QueuedCommand, key: string | null = null, priority = 0): void {
    if (!this.reserve(response.size)) return;
    const queued = { response, priority };
    const responses = (this.responses ??= new Set());
    responses.add(queued);
    if (key === null) return;
    const byKey = mapIn((this.keyed ??= new Map<Drawable | null, Map<string, Queued>>()), response.depends);
    const replaced = byKey.get(key);
    if (replaced && responses.delete(replaced)) this.bytes -= replaced.response.size;
    byKey.set(key, queued);
  }

  /** Counts what is to wait for the browser. Where too much waits already, it ends the desktop and returns false. */
  private reserve(size: number): boolean {
    const { desktop } = this;
    const isLoading = !desktop.drawn && desktop.isAlive();
    if (this.bytes <= desktop.webApp.limits.backlogBytes || isLoading) {
      this.bytes += size;
      return true;
    }
    desktop.endOverLimit('backlogBytes', 'its browser fell behind');
    return false;
  }

  /** Adds a command that runs before all else, such as the loading of a script that new widgets need. */
  prepare(command: Command): void {
    (this.preparations ??= []).push(command);
  }

  /** Past `limit` changes, the whole page is to be drawn anew instead, which needs no record of them. */
  bound(limit: number): void {
    if (this.size <= Math.max(limit, 2 * (this.floor ?? 0))) return;
    for (let root = this.desktop.getFirstPage()?.firstLink; root; root = root.nextLink)
      this.tree.invalidate(root);
    this.tree.prune();
    this.updates = this.latest = undefined;
    // A response with a key stands for a state, such as the title. Of the others, the latest are kept.
    const kept = new Set([...(this.responses ?? [])].slice(-KEPT_RESPONSES));
    for (const [component, byKey] of this.keyed ?? []) {
      if (component && component.desktop !== this.desktop) this.keyed?.delete(component);
      else for (const queued of byKey.values()) kept.add(queued);
    }
    this.responses = new Set([...(this.responses ?? [])].filter((queued) => kept.has(queued)));
    this.bytes = [...this.responses].reduce((sum, { response }) => sum + response.size, 0);
    this.floor = this.size;
  }

  private get size(): number {
    const { treeChanges, updates, latest, responses } = this;
    return (
      (treeChanges?.size ?? 0) + Math.max(updates?.size ?? 0, latest?.size ?? 0) + (responses?.size ?? 0)
    );
  }

  /** The fewest commands that bring the browser's tree up to date, then the responses. */
  commands(): Command[] {
    const commands = (this.preparations ?? []).concat(this.treeChanges?.commands() ?? []);
    if (this.updates) this.addUpdates(commands, this.updates);
    if (this.responses) for (const command of this.responseCommands()) commands.push(command);
    return commands;
  }

  responseCommands(): Command[] {
    return byPriority(this.responses ?? [])
      .filter(({ response: { depends } }) => !depends || depends.desktop === this.desktop)
      .map(({ response }) => [response.command, ...response.args]);
  }

  private addUpdates(commands: Command[], updates: Set<Update>): void {
    // Updates of one component that follow each other share a command, unless a name would come twice.
    const runs: { component: Drawable; entries: [string, unknown][] }[] = [];
    for (const { component, name, value, earlier } of byPriority(updates)) {
      if (this.treeChanges ? !this.treeChanges.keepsWidget(component) : component.desktop !== this.desktop)
        continue;
      const run = runs.at(-1);
      if (run?.component === component && !earlier) run.entries.push([name, value]);
      else runs.push({ component, entries: [[name, value]] });
    }
    for (const { component, entries } of runs) {
      const only = entries.length === 1 && entries[0];
      commands.push(
        only
          ? ['setAttr', component.uuid, ...only]
          : ['setAttrs', component.uuid, Object.fromEntries(entries)],
      );
    }
  }
}

function mapIn<Key, Value>(maps: Map<Key, Map<string, Value>>, key: Key): Map<string, Value> {
  let map = maps.get(key);
  if (!map) maps.set(key, (map = new Map()));
  return map;
}

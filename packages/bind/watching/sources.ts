/** The dependency graph: a `Watcher` hears the `Source`s that its last evaluation read. */

/** What one evaluation has read so far. */
export interface Reading {
  readonly id: number;
  readonly sources: Source[];
  /** It has run the app's code, which may read state that gives no notice of a change. */
  isOpaque: boolean;
  /** That code belongs to a class with `#private` members. */
  readsPrivate: boolean;
  /** A path ended early at `null`, as it does for a component that comes later in the page. */
  metNull: boolean;
  /** The number of items in collections that were too long to watch one by one. */
  unwatchedItems: number;
  /** Collections are to be compared with their last known contents. */
  readonly isRecheck: boolean;
}

let current: Reading | undefined;
let readings = 0;

/** The evaluation that is running. */
export const currentReading = (): Reading | undefined => current;

/** Runs `work`, and returns its result. `reading` collects what it reads. */
export function collect<T>(reading: Reading, work: () => T): T {
  const outer = current;
  current = reading;
  try {
    return work();
  } finally {
    current = outer;
  }
}

export function newReading(isRecheck = false): Reading {
  const id = ++readings;
  return {
    id,
    sources: [],
    isOpaque: false,
    readsPrivate: false,
    metNull: false,
    unwatchedItems: 0,
    isRecheck,
  };
}

/** Something that can change. */
export class Source {
  /** Most sources have one watcher, and a set for each would double a page's memory. */
  private watchers: Watcher | Set<Watcher> | undefined;
  /** The id of the last reading that used it. */
  readBy = 0;

  get isWatched(): boolean {
    return !!this.watchers;
  }

  /** Makes the running evaluation depend on it. Returns false where it does already, or none runs. */
  depend(): boolean {
    if (!current || this.readBy === current.id) return false;
    this.readBy = current.id;
    current.sources.push(this);
    return true;
  }

  /** Without `isChange`, the app has assigned the value that was there. */
  notify(isChange = true): void {
    const { watchers } = this;
    if (watchers instanceof Set) for (const watcher of watchers) watcher.hear(isChange);
    else watchers?.hear(isChange);
  }

  add(watcher: Watcher): void {
    const { watchers } = this;
    if (watchers instanceof Set) watchers.add(watcher);
    else this.watchers = watchers && watchers !== watcher ? new Set([watchers, watcher]) : watcher;
  }

  remove(watcher: Watcher): void {
    const { watchers } = this;
    if (watchers instanceof Set ? watchers.delete(watcher) && !watchers.size : watchers === watcher)
      this.watchers = undefined;
  }
}

export abstract class Watcher {
  private sources: Source | readonly Source[] | undefined;

  /** Called at once, from whatever code made the change. It must only take a note. */
  abstract hear(isChange: boolean): void;

  /** From now on it hears the sources of `reading`, and no others. */
  protected follow({ id, sources }: Pick<Reading, 'id' | 'sources'>): void {
    const old = this.sources;
    for (const source of old instanceof Source ? [old] : (old ?? []))
      if (source.readBy !== id) source.remove(this);
    for (const source of sources) source.add(this);
    this.sources = sources.length > 1 ? sources.slice() : sources[0];
  }

  protected stopWatching(): void {
    this.follow({ id: -1, sources: [] });
  }
}

/** What the engine tells and asks of the layer that keeps pages in a store. `state/` implements it. */
import type { Component } from './component.js';
import type { Desktop } from './desktop.js';
import type { Scope } from './scope.js';
import type { Session } from './session.js';

/** @internal */
export interface AppKeeper {
  /** Has a new desktop stored from its first turn on. */
  keep(desktop: Desktop): void;
  endSession(session: Session): void;
  /** The session has left this process. */
  forgetSession(session: Session): void;
  /** Takes idle pages and sessions out of this process. */
  sweep(now: number): void;
  close(): Promise<void>;
}

/** @internal The numbers of a browser's request. */
export interface Sequence {
  seq: number;
  ack: number;
}

/** @internal */
export interface DesktopKeeper {
  readonly journal: ChangeJournal;
  /** Whether another process could build the page from what is stored. */
  readonly isStored: boolean;
  /**
   * Runs `work` under the page's lease, and stores the result with its messages. The caller holds the queue. It rejects
   * with `page-moved`, and unloads the desktop, where another process has the page.
   */
  turn<T>(work: () => T | Promise<T>, request?: Sequence): Promise<T>;
  /** Work that the application has scheduled finds the desktop gone. */
  noteDroppedWork(): void;
  /** The desktop has been destroyed, or only taken out of this process. */
  end(isUnloaded: boolean): void;
}

/** @internal Notes what code does to a page that building it again would not repeat. */
export interface ChangeJournal {
  /** Above 0 while bindings change the page. They do so again when it is built again. */
  deriving: number;
  /** How often the page has subscribed to a queue or asked for push. */
  connections: number;
  property(component: Component, name: string): void;
  attribute(scope: Scope, name: string): void;
  /** Call it while the component is still in its place. */
  removing(component: Component): void;
  added(component: Component): void;
  reordered(component: Component): void;
  /** Code has done something to `subject` that cannot be stored, such as "got a listener". */
  unrepeatable(subject: object, what: string): void;
  /** A binding gives this component its model. */
  boundModel(component: Component): void;
  composer(component: Component, composer: object): void;
}

/** @internal */
export const journalOf = (desktop: Desktop | null | undefined): ChangeJournal | undefined =>
  desktop?.keeper?.journal;

/** @internal Runs `work`, whose changes of the page follow from stored state, and so need no record. It may be asynchronous. */
export function deriving<T>(desktop: Desktop, work: () => T): T {
  const journal = journalOf(desktop);
  if (!journal) return work();
  const end = () => void journal.deriving--;
  let result: T | undefined;
  journal.deriving++;
  try {
    return (result = work());
  } finally {
    if (result instanceof Promise) result.then(end, end);
    else end();
  }
}

/** @internal Notes a subscription or a need of push, which building the page again repeats only where that made it. */
export function noteConnection(desktop: Desktop): void {
  const journal = journalOf(desktop);
  if (journal) journal.connections++;
}

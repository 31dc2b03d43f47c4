import { wrongType } from '../../protocol/index.js';
import { isSearchSource, type SearchSource } from '../../values/choices.js';
import { isRangeSource, type RangeSource } from '../../values/index.js';
import { runSteps, type Steps } from '../../zuml/index.js';
import type { Component } from '../engine/component.js';
import { currentExecution } from '../engine/context.js';
import { ListModelList } from './list-model-list.js';
import { AbstractListModel, type ListDataEvent } from './list-model.js';
import { SourceModel } from './source-model.js';

/** What a component's `setModel` takes. */
export type ModelLike<Item = unknown> =
  AbstractListModel<Item> | RangeSource<Item> | Iterable<Item> | SearchSource;

export function modelOf(given: ModelLike, place: string): AbstractListModel {
  if (given instanceof AbstractListModel) return given;
  if (isSearchSource(given))
    return Object.assign(new ListModelList(), { getSubModel: given.getSubModel.bind(given) });
  if (isRangeSource(given)) return new SourceModel(given);
  if (typeof given === 'object' && Symbol.iterator in given) return new ListModelList(given);
  throw wrongType(
    place,
    'a model such as ListModelList, an array, or a source with count() and range()',
    given,
  );
}

/**
 * Keeps a component up to date with its model. The changes of one handler, of this desktop or of any other,
 * lead to one `update` after it. The model holds the component only while that is on a page.
 */
export abstract class ModelLink {
  model: AbstractListModel | null = null;
  /** Counts changes, so that an update can tell that what it has awaited is out of date. */
  protected version = 0;
  private shownVersion = 0;
  private isPosted = false;
  private updating: unknown;
  private unsubscribe: (() => void) | undefined;

  constructor(protected readonly owner: Component) {}

  /** Notes a change of the model. It may run outside the desktop, and so must touch no component. */
  protected abstract note(event: ListDataEvent): void;
  protected abstract update(): Steps;

  setModel(given: ModelLike | null): void {
    this.owner.checkAccess();
    this.model = given == null ? null : modelOf(given, `${this.owner} model`);
    this.connect();
  }

  /** The owner calls it from `onPageAttached` and `onPageDetached`. */
  connect(): void {
    const { model } = this;
    const { desktop } = this.owner;
    const listener = (event: ListDataEvent) => {
      this.note(event);
      this.invalidate();
    };
    this.unsubscribe?.();
    this.unsubscribe = undefined;
    if (model && desktop) {
      const leave = () => model.removeListDataListener(listener);
      const cancel = desktop.whenDestroyed(leave);
      model.addListDataListener(listener);
      this.unsubscribe = () => void (leave(), cancel());
    }
    listener({ type: 'reset' });
  }

  /** Asks for an update after the running handler. */
  invalidate(): void {
    this.version++;
    const [{ desktop }, execution] = [this.owner, currentExecution()];
    const flush = () => {
      this.isPosted = false;
      return this.flush();
    };
    if (!desktop || this.isPosted) return;
    if (execution?.desktop === desktop) execution.postHandler(flush);
    else void desktop.schedule(flush);
    this.isPosted = true;
  }

  /** Updates now, if anything has changed. Returns a promise only where the model is asynchronous. */
  flush(): unknown {
    if (this.updating || !this.owner.desktop || this.shownVersion === this.version) return this.updating;
    // Code that an update runs, such as a renderer, may ask for the rows, and so for another update.
    this.updating = true;
    let result: Promise<void> | void = undefined;
    try {
      result = runSteps(this.catchUp());
    } finally {
      this.updating = result;
    }
    // The handler that waits for it reports a failure.
    if (result) result.catch(() => {});
    return result;
  }

  private *catchUp(): Steps {
    try {
      while (this.shownVersion !== this.version) {
        this.shownVersion = this.version;
        yield* this.update();
      }
    } finally {
      this.updating = undefined;
    }
  }
}

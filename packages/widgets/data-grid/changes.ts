import { report } from '../../core/toolkit.js';
import { ArraySource } from '../../values/grid/array-source.js';
import { refusalOf } from '../../values/grid/checks.js';
import { fieldNamed, type Field } from '../../values/grid/fields.js';
import { saveChange, type Change, type Outcome, type QuerySource } from '../../values/grid/source.js';
import { LONGEST_RANGE } from '../../values/index.js';
import type { GridState, Notice, Unsaved } from './grid-state.js';
import { RemoteSource } from './remote-source.js';
import { text, valueLabel } from './texts.js';

interface Pending extends Unsaved {
  change: Change;
  /** The same change, made over what the source is now known to have. Absent where no further try can help. */
  retry?: Change;
}

const LONGEST_HISTORY = 100;

const reversed = (changes: readonly Change[]) =>
  changes.map((change) => ({ ...change, value: change.old, old: change.value }));

/** Saves the user's changes in order. One that is not taken stays in its cell, with the reason, until the user decides. */
export class Changes {
  readonly #grid: GridState;
  /** By key, and then by field. */
  readonly #pending = new Map<unknown, Map<string, Pending>>();
  readonly #done: Change[][] = [];
  readonly #undone: Change[][] = [];
  #queue = Promise.resolve();

  constructor(grid: GridState) {
    this.#grid = grid;
  }

  unsavedIn(key: unknown, { field }: Field): Unsaved | undefined {
    return this.#pending.get(key)?.get(field);
  }

  /** The changes are one step of undo. */
  save(changes: readonly Change[]): Promise<void> {
    this.#undone.length = 0;
    return this.#send(changes, this.#done);
  }

  async undo(isRedo: boolean): Promise<void> {
    await this.#queue;
    const [from, to] = isRedo ? [this.#undone, this.#done] : [this.#done, this.#undone];
    await this.#send(reversed(from.pop() ?? []), to);
  }

  discard(cells: readonly Pick<Change, 'key' | 'field'>[]): void {
    for (const cell of cells) this.#forget(cell);
    this.#show();
  }

  /** A change that got no answer may have been saved all the same, once the network was back. */
  dropArrived(): void {
    const { rows, fields } = this.#grid;
    if (!this.#pending.size) return;
    const arrived = rows.entries().flatMap(({ line: { item } }) => {
      const cells = item === undefined ? undefined : this.#pending.get(this.#grid.keyOf(item));
      return [...(cells?.values() ?? [])].flatMap(({ retry }) =>
        retry && fields.get(retry.field)?.read(item) === retry.value ? retry : [],
      );
    });
    if (arrived.length) this.discard(arrived);
  }

  #forget({ key, field }: Pick<Change, 'key' | 'field'>): void {
    const cells = this.#pending.get(key);
    cells?.delete(field);
    if (!cells?.size) this.#pending.delete(key);
  }

  #hold(change: Change, refusal?: string, retry?: Change): void {
    const cells = this.#pending.get(change.key) ?? new Map<string, Pending>();
    this.#pending.set(change.key, cells.set(change.field, { change, value: change.value, refusal, retry }));
  }

  #send(changes: readonly Change[], history: Change[][]): Promise<void> {
    const valid = changes.filter((change) => {
      const refusal = refusalOf(fieldNamed(this.#grid.fields, change.field), change.value);
      this.#hold(change, refusal);
      return !refusal;
    });
    const { source } = this.#grid;
    if (!(source instanceof ArraySource)) this.#show();
    return (this.#queue = this.#queue
      .then(async () => {
        const saved: Change[] = [];
        for (let start = 0; source && start < valid.length; start += LONGEST_RANGE) {
          const part = valid.slice(start, start + LONGEST_RANGE);
          const outcomes = await (source instanceof RemoteSource
            ? source.save(part).catch(() => [])
            : this.#saveHere(source, part));
          saved.push(...part.filter((change, at) => this.#settle(change, outcomes[at])));
        }
        if (saved.length && history.push(saved) > LONGEST_HISTORY) history.shift();
        if (saved.length && !(source instanceof RemoteSource)) this.#announce(saved);
        this.#show();
      })
      .catch(report));
  }

  async #saveHere(source: QuerySource, changes: readonly Change[]): Promise<(Outcome | undefined)[]> {
    const { mesh, fields } = this.#grid;
    const outcomes: (Outcome | undefined)[] = [];
    for (const change of changes) {
      try {
        let refusal = '';
        mesh.fire('onCellEdit', {
          ...change,
          item: await source.find?.(change.key),
          refuse: (reason: string) => (refusal = reason),
        });
        outcomes.push(
          refusal ? { refusal } : await saveChange(source, fieldNamed(fields, change.field), change),
        );
      } catch (error) {
        report(error);
        outcomes.push(undefined);
      }
    }
    return outcomes;
  }

  #announce(changes: readonly Change[]): void {
    const { source, view, mesh, fields } = this.#grid;
    const isArray = source instanceof ArraySource;
    const regroups = changes.some(({ field }) => view.groups.includes(field));
    if (isArray && regroups) source.forget();
    if (!isArray || regroups || changes.some(({ field }) => fields.get(field)?.total)) this.#grid.recount();
    mesh.fire('onCellsChange', { changes });
  }

  /** Returns whether the change was saved. Without an outcome, no answer has come. */
  #settle(change: Change, outcome: Outcome | undefined): boolean {
    const { item, refusal, conflict } = outcome ?? {};
    const field = fieldNamed(this.#grid.fields, change.field);
    const isSaved = item != null && !refusal && !conflict;
    if (item != null) this.#grid.rows.replace(item);
    // The user may have changed the cell again meanwhile.
    if (this.#pending.get(change.key)?.get(change.field)?.change !== change) return isSaved;
    if (isSaved) this.#forget(change);
    else if (!outcome) this.#hold(change, text('notSaved'), change);
    else if (conflict)
      this.#hold(change, text('conflict', valueLabel(field, field.read(item))), {
        ...change,
        old: field.read(item),
      });
    else this.#hold(change, refusal ?? text('gone'));
    return isSaved;
  }

  /** The notice stays while the cells are out of sight, and asks about one at a time. */
  #show(): void {
    const refused = [...this.#pending.values()].flatMap((cells) =>
      [...cells.values()].filter(({ refusal }) => refusal),
    );
    const [first] = refused;
    const field = first && this.#grid.fields.get(first.change.field);
    this.#grid.paint();
    if (!first || !field) return this.#grid.notify('edit');
    const { retry, value, refusal } = first;
    const dropped = retry ? [first] : refused.filter((each) => !each.retry);
    const actions: Notice['actions'] = [
      [text('discard'), () => this.discard(dropped.map(({ change }) => change))],
    ];
    if (retry) actions.unshift([text('saveMine'), () => void this.save([retry])]);
    const more = refused.length > 1 ? ` (+${refused.length - 1})` : '';
    this.#grid.notify('edit', {
      text: `${text('unsaved', `${field.label} “${valueLabel(field, value)}”`)}. ${refusal}${more}`,
      isError: true,
      actions,
    });
  }
}

/** The lines of a grid: its items, among the heads of their groups. */
import { LONGEST_RANGE } from '../rows/row-window.js';
import type { CellValue, Field, Fields } from './fields.js';
import type { Query } from './query.js';
import type { GroupSummary, QuerySource, Totals } from './source.js';

export interface Group {
  /** The JSON of the values that lead to it. */
  id: string;
  field: string;
  value: CellValue;
  count: number;
  totals: Totals;
}

/** What one row shows: a group's head, or an item. */
export interface Line {
  item?: unknown;
  group?: Group;
  level: number;
  /** Absent where there is nothing to open. */
  isOpen?: boolean;
}

export interface Lines {
  readonly length: number;
  /** Of all items, those in closed groups too. */
  readonly itemCount: number;
  readonly totals: Totals;
  slice(start: number, end: number): Promise<Line[]>;
}

export function totalOf({ field, total }: Field, totals: Totals): number | null {
  const entry = Object.hasOwn(totals, field) && totals[field];
  return entry ? (total === 'avg' ? entry[0] / entry[1] : entry[0]) : null;
}

function addTotals(into: Totals, more: Totals, fields: Fields): void {
  for (const [name, [value, count]] of Object.entries(more)) {
    const [known, kind] = [into[name], fields.get(name)?.total];
    if (!known) into[name] = [value, count];
    else
      into[name] = [
        kind === 'min' || kind === 'max' ? Math[kind](known[0], value) : known[0] + value,
        known[1] + count,
      ];
  }
}

/** From the line `start` on: a group's head, or `length` items from `offset`. */
type Run = { start: number; length: number } & ({ head: Line } | { offset: number });

/** Works out from the groups' counts which items a range of lines has, and fetches only those. */
export class GroupedLines implements Lines {
  length = 0;
  itemCount = 0;
  readonly totals: Totals = {};
  readonly #runs: Run[] = [];

  constructor(
    private readonly source: QuerySource,
    private readonly query: Query,
    fields: Fields,
    summary: readonly GroupSummary[],
    open: ReadonlySet<string>,
  ) {
    const path: Group[] = [];
    for (const { values, count, totals } of summary) {
      let isShown = true;
      query.groups.forEach((field, level) => {
        const id = JSON.stringify(values.slice(0, level + 1));
        let group = path[level];
        if (group?.id !== id) {
          group = path[level] = { id, field, value: values[level] ?? null, count: 0, totals: {} };
          if (isShown)
            this.#runs.push({
              start: this.length++,
              length: 1,
              head: { group, level, isOpen: open.has(id) },
            });
        }
        group.count += count;
        addTotals(group.totals, totals, fields);
        isShown &&= open.has(id);
      });
      if (isShown) {
        this.#runs.push({ start: this.length, length: count, offset: this.itemCount });
        this.length += count;
      }
      this.itemCount += count;
      addTotals(this.totals, totals, fields);
    }
  }

  /** Where the source has lost items since it counted them, their lines are empty. */
  async slice(start: number, end: number): Promise<Line[]> {
    const parts: (Line[] | Promise<Line[]>)[] = [];
    for (const run of this.#runs) {
      const [from, to] = [Math.max(start, run.start), Math.min(end, run.start + run.length)];
      for (let at = from; at < to; at += LONGEST_RANGE)
        parts.push(
          'head' in run
            ? [run.head]
            : this.#items(run.offset + at - run.start, Math.min(LONGEST_RANGE, to - at)),
        );
    }
    return (await Promise.all(parts)).flat();
  }

  async #items(offset: number, length: number): Promise<Line[]> {
    const items = await this.source.range(offset, length, this.query);
    return Array.from({ length }, (_, step) => ({ item: items[step], level: this.query.groups.length }));
  }
}

import type { Widget } from '../../core/toolkit.js';
import { isRecord, wrongType, ZfuseError } from '../../protocol/index.js';
import type { CellValue } from '../../values/grid/fields.js';
import type { Query } from '../../values/grid/query.js';
import type { Change, GroupSummary, Outcome, QuerySource } from '../../values/grid/source.js';
import { answered } from '../mesh/sources/range-request.js';

function listIn<Entry>(answer: unknown, what: string): Entry[] {
  if (Array.isArray(answer)) return answer;
  throw wrongType(`takeAnswer: ${what}`, 'a list', answer);
}

/** The source of a grid whose items a server holds. Each question is an event, which `takeAnswer` answers. */
export class RemoteSource implements QuerySource {
  static #lastId = 0;
  readonly #waiting = new Map<number, (answer: unknown) => void>();

  constructor(
    private readonly mesh: Widget,
    /** Takes the selection that the server's code has made. */
    private readonly select: (items: unknown[]) => void,
  ) {}

  ask(request: object, name = 'onQuery'): Promise<unknown> {
    const id = ++RemoteSource.#lastId;
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, resolve);
      this.mesh.fire(name, { id, request }, { toServer: true, ignorable: name === 'onQuery' });
      void answered(this.mesh).then(() => {
        this.#waiting.delete(id);
        reject(
          new ZfuseError('no-range', `${name} got no answer: ["invoke", target, "takeAnswer", id, answer].`),
        );
      });
    });
  }

  take(id: number, answer: unknown): void {
    this.#waiting.get(id)?.(answer);
  }

  key(item: unknown): unknown {
    return isRecord(item) ? (item.$key ?? item.id) : item;
  }

  async summarize(query: Query): Promise<GroupSummary[]> {
    const answer = await this.ask({ ask: 'summary', query });
    const { groups, selected } = isRecord(answer) ? answer : { groups: answer, selected: undefined };
    if (selected) this.select(listIn(selected, 'selected'));
    return listIn<GroupSummary>(groups, 'groups').map(({ values = [], count, totals = {} }) => ({
      values,
      count,
      totals,
    }));
  }

  async count(query: Query): Promise<number> {
    return (await this.summarize(query)).reduce((sum, { count }) => sum + count, 0);
  }

  async range(offset: number, limit: number, query: Query): Promise<unknown[]> {
    return listIn(await this.ask({ ask: 'range', offset, limit, query }), 'items');
  }

  async distinct(field: string): Promise<CellValue[]> {
    return listIn(await this.ask({ ask: 'distinct', field }), 'values');
  }

  async save(changes: readonly Change[]): Promise<Outcome[]> {
    return listIn(await this.ask({ changes }, 'onEdit'), 'outcomes');
  }
}

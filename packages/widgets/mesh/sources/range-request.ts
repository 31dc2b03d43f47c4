import type { Widget } from '../../../core/toolkit.js';
import { wrongType, ZfuseError } from '../../../protocol/index.js';
import { countOf, LONGEST_RANGE, type RangeSource } from '../../../values/index.js';

/** Resolves when the reply to the event that was just fired has been applied, or the request has failed. */
export function answered({ desktop }: Widget): Promise<void> {
  return new Promise((resolve) => {
    if (desktop?.url) desktop.channel.whenAnswered(() => setTimeout(resolve));
    else setTimeout(resolve);
  });
}

/** The source behind `model: "server"`: each range is an `onRange` event, which `takeRange` answers. */
export class RangeRequests implements RangeSource {
  #total = Infinity;
  #order = {};
  #items: unknown[] | undefined;
  #latest = Promise.resolve<unknown[]>([]);

  constructor(private readonly mesh: Widget) {}

  /** Each answer has it, and until the first it is unknown. */
  count(): number {
    return this.#total;
  }

  forget(): void {
    this.#total = Infinity;
  }

  sort(sort: string, ascending: boolean): void {
    this.#order = { sort, ascending };
  }

  /** One at a time, so that an answer needs no name. */
  range(offset: number, limit: number): Promise<unknown[]> {
    const ask = () => this.#ask(offset, Math.min(limit, LONGEST_RANGE));
    return (this.#latest = this.#latest.then(ask, ask));
  }

  async #ask(offset: number, limit: number): Promise<unknown[]> {
    this.mesh.fire('onRange', { offset, limit, ...this.#order }, { toServer: true, ignorable: true });
    await answered(this.mesh);
    const items = this.#items;
    this.#items = undefined;
    if (items) return items;
    throw new ZfuseError('no-range', 'onRange got no answer: ["invoke", target, "takeRange", total, items].');
  }

  take(total: number, items: unknown[]): void {
    if (!Array.isArray(items)) throw wrongType('takeRange: items', 'a list', items);
    this.#total = countOf(total, 'takeRange: total');
    this.#items = items;
  }
}

/** The server's half of a mesh with `fields`. The browser makes the rows, and asks for data. See docs/grid/sources.md. */
import { isRecord, wrongType, ZfuseError } from '../../protocol/index.js';
import { ArraySource } from '../../values/grid/array-source.js';
import { refusalOf } from '../../values/grid/checks.js';
import {
  fieldNamed,
  fitsField,
  isObject,
  isTexts,
  readFields,
  writeField,
  type Fields,
} from '../../values/grid/fields.js';
import { readQuery, type Query } from '../../values/grid/query.js';
import {
  batchesOf,
  saveChange,
  summaryOf,
  type Outcome,
  type QuerySource,
} from '../../values/grid/source.js';
import { queryOf, readView } from '../../values/grid/view.js';
import { countOf, LONGEST_RANGE } from '../../values/index.js';
import { optionalMessageIn } from '../../values/optional-messages.js';
import type { Component } from '../engine/component.js';
import { requireExecution } from '../engine/context.js';
import { dataEntry, dispatch, Event } from '../engine/event.js';
import { logFailure } from '../engine/failures.js';
import { AuInvoke, WrongValueException } from '../engine/responses.js';
import { languageOf, messagesOf } from '../language.js';
import type { AbstractListModel, ListDataEvent } from '../models/list-model.js';
import { SourceModel } from '../models/source-model.js';
import { GridExport } from './grid-export.js';

export interface GridOwner extends Component {
  getModel(): AbstractListModel | null;
  getTools(): string;
  getViewState(): unknown;
}

type Key = string | number;
const isKey = (value: unknown): value is Key => typeof value === 'string' || Number.isFinite(value);

export class GridService {
  readonly fields: Fields;
  /** The user has selected all items of the query, but for these. */
  allBut: { keys: Set<unknown>; query: Query } | undefined;
  readonly #owner: GridOwner;
  /** By key: the items that the browser has lately been sent, for a source without `find`. */
  readonly #sent = new Map<unknown, unknown>();
  #list: ArraySource | undefined;
  #export: GridExport | undefined;
  /** The model's selection has changed, and the browser does not know. */
  #owesSelection = true;
  #owesReload = false;
  #isOwnChange = false;

  constructor(owner: GridOwner, fields: unknown) {
    this.#owner = owner;
    this.fields = readFields(fields);
  }

  /** It may run outside the desktop. */
  noteChange({ type }: ListDataEvent): void {
    if (type !== 'state') this.#list = undefined;
    if (this.#isOwnChange) return;
    this.#owesReload = true;
    if (type === 'state') this.allBut = undefined;
    // A list drops the items that it loses from its selection, and says no more than that they are gone.
    this.#owesSelection ||= type === 'state' || (type === 'splice' && !this.allBut);
  }

  /** Call it in the desktop, after changes. */
  announce(): void {
    if (this.#owesReload && this.#owner.desktop?.drawn)
      this.#owner.response(new AuInvoke(this.#owner, 'reload'));
    this.#owesReload = false;
  }

  #model(): AbstractListModel {
    const model = this.#owner.getModel();
    if (!model) throw new ZfuseError('bad-call', `${this.#owner} has fields, and no model.`);
    return model;
  }

  #source(): QuerySource {
    const model = this.#model();
    if (model instanceof SourceModel) return model.source;
    const items = () => Array.from({ length: model.getSize() }, (_, index) => model.getElementAt(index));
    const keyOf = (item: unknown) => (isObject(item) ? item.id : undefined);
    const { desktop } = this.#owner;
    return (this.#list ??= new ArraySource(items(), this.fields, keyOf, desktop ? languageOf(desktop) : ''));
  }

  #keyOf(item: unknown): Key {
    const source = this.#source();
    const key = source.key ? source.key(item) : isObject(item) && item.id;
    if (isKey(key)) return key;
    throw wrongType(`The id of an item of ${this.#owner}`, 'a text or a number', key);
  }

  /** The browser gets an item's key and its fields, and nothing else of it. */
  #toWire(item: unknown): object {
    const wire = { $key: this.#keyOf(item) };
    for (const { field, read } of this.fields.values()) writeField(wire, field, read(item));
    this.#sent.delete(wire.$key);
    this.#sent.set(wire.$key, item);
    if (this.#sent.size > 2 * LONGEST_RANGE) this.#sent.delete(this.#sent.keys().next().value);
    return wire;
  }

  #log(error: unknown): void {
    const { desktop } = this.#owner;
    if (desktop) logFailure(desktop.webApp, desktop.requestPath, error);
  }

  /** Answers an `onQuery` or an `onEdit`. A failure is logged, and the browser says that it could not load. */
  answer(event: Event): void {
    requireExecution(event.name).postHandler(async () => {
      const request = dataEntry(event, 'request');
      try {
        if (!isRecord(request)) throw wrongType('request', 'an object', request);
        const answer = await (event.name === 'onEdit' ? this.#saveAll(request.changes) : this.#read(request));
        this.#owner.response(new AuInvoke(this.#owner, 'takeAnswer', dataEntry(event, 'id'), answer ?? null));
      } catch (error) {
        this.#log(error);
      }
    });
  }

  async #read(request: Record<string, unknown>): Promise<unknown> {
    const [source, query] = [this.#source(), readQuery(request.query, this.fields)];
    switch (request.ask) {
      case 'summary': {
        const groups = await summaryOf(
          source,
          query,
          [...this.fields.values()].some(({ total }) => total),
        );
        const selected = this.#owesSelection
          ? this.#model()
              .getSelection()
              .map((item) => this.#toWire(item))
          : undefined;
        this.#owesSelection = false;
        return { groups, ...(selected && { selected }) };
      }
      case 'range': {
        const limit = Math.min(countOf(request.limit, 'limit'), LONGEST_RANGE);
        const items = await source.range(countOf(request.offset, 'offset'), limit, query);
        return items.slice(0, limit).map((item) => this.#toWire(item));
      }
      case 'distinct':
        return (await source.distinct?.(fieldNamed(this.fields, request.field).field)) ?? [];
      case 'export':
        return this.#startExport(request, query);
      case 'progress':
        return this.#export?.progress();
      case 'cancel':
        return this.#export?.cancel();
      default:
        throw wrongType('ask', 'summary, range, distinct, export, progress or cancel', request.ask);
    }
  }

  #startExport({ format, columns }: Record<string, unknown>, query: Query): Promise<void> {
    const owner = this.#owner;
    if (!/\bexport\b/.test(owner.getTools()))
      throw new ZfuseError('bad-call', `The tools of ${owner} have no export.`);
    if (format !== 'csv' && format !== 'xlsx') throw wrongType('format', 'csv or xlsx', format);
    if (!isTexts(columns)) throw wrongType('columns', 'a list of fields', columns);
    const fields = [...new Set(columns)].map((name) => fieldNamed(this.fields, name));
    this.#export?.cancel();
    this.#export = new GridExport();
    return this.#export.start(
      format,
      owner.getId() || 'export',
      fields,
      batchesOf(this.#source(), query),
      (error) => this.#log(error),
    );
  }

  async #saveAll(changes: unknown): Promise<Outcome[]> {
    if (!Array.isArray(changes) || changes.length > LONGEST_RANGE)
      throw wrongType('changes', `a list of at most ${LONGEST_RANGE}`, changes);
    const [outcomes, source]: [Outcome[], QuerySource] = [[], this.#source()];
    const saved: object[] = [];
    for (const change of changes) {
      const outcome = await this.#save(source, change, saved).catch((error): Outcome => {
        if (error instanceof WrongValueException) return { refusal: error.message };
        this.#log(error);
        return { refusal: optionalMessageIn(messagesOf(), 'grid.notSaved') };
      });
      outcomes.push(outcome.item === undefined ? outcome : { ...outcome, item: this.#toWire(outcome.item) });
    }
    if (!saved.length) return outcomes;
    this.#model().fireEvent({ type: 'reset' });
    requireExecution('onEdit').postEvent(new Event('onCellsChange', this.#owner, { changes: saved }));
    return outcomes;
  }

  async #save(source: QuerySource, given: unknown, saved: object[]): Promise<Outcome> {
    if (!isRecord(given) || !isKey(given.key)) throw wrongType('change', 'an object with a key', given);
    const { key, value, old } = given;
    const field = fieldNamed(this.fields, given.field);
    let refusal = refusalOf(field, value, messagesOf());
    if (refusal || !fitsField(field, value)) return { refusal };
    if (!fitsField(field, old)) throw wrongType('change.old', `a ${field.type}`, old);
    const change = { key, field: field.field, value, old };
    const item = await source.find?.(key);
    if (source.find && item === undefined) return {};
    const refuse = (reason: string) => void (refusal = `${reason}`);
    await dispatch(
      this.#owner.desktop ?? undefined,
      new Event('onCellEdit', this.#owner, { ...change, item, refuse }),
    );
    if (refusal) return { refusal };
    const outcome = await saveChange(source, field, change);
    if (outcome.item !== undefined && !outcome.conflict) saved.push({ ...change, item: outcome.item });
    return outcome;
  }

  /** Puts the keys of an `onSelect` into the model's selection, before the event's listeners run. */
  takeSelection(event: Event): void {
    requireExecution('onSelect').postHandler(async () => {
      const [model, source] = [this.#model(), this.#source()];
      const keysOf = (name: string) => [dataEntry(event, name)].flat().filter(isKey);
      const most = requireExecution('onSelect').desktop.webApp.limits.selectedItems;
      const known = new Map(model.getSelection().map((item) => [this.#keyOf(item), item]));
      const items: unknown[] = [];
      for (const key of keysOf('values').slice(0, most))
        items.push(known.get(key) ?? this.#sent.get(key) ?? (await source.find?.(key)));
      const isAll = model.isMultiple() && Array.isArray(dataEntry(event, 'allBut'));
      const query = queryOf(readView(this.#owner.getViewState(), this.fields));
      this.allBut = isAll ? { keys: new Set(keysOf('allBut')), query } : undefined;
      this.#isOwnChange = true;
      try {
        model.setSelection(items.filter((item) => item !== undefined && model.isSelectable(item)));
      } finally {
        this.#isOwnChange = false;
      }
      Object.assign(event.data ?? {}, { selectedObjects: model.getSelection() });
    });
  }

  async *selectedItems(): AsyncGenerator<unknown> {
    const [{ allBut }, model] = [this, this.#model()];
    if (!allBut) return yield* model.getSelection();
    for await (const items of batchesOf(this.#source(), allBut.query))
      yield* items.filter((item) => !allBut.keys.has(this.#keyOf(item)) && model.isSelectable(item));
  }
}

import { ZfuseError } from '../../protocol/index.js';
import { cellValues, RowWindow, type RowEntry } from '../../values/index.js';
import type { Steps } from '../../zuml/index.js';
import { create } from '../components/classes.js';
import { awaited } from '../engine/awaited.js';
import type { Component } from '../engine/component.js';
import type { AbstractListModel, ListDataEvent } from './list-model.js';
import { ModelLink } from './model-link.js';
import { hasTag } from './row-shapes.js';

type Render<Row, Item> = (row: Row, item: Item, index: number) => void;
/** Fills an empty row, which is in its place already. */
export type Renderer<Row = Component, Item = never> = Render<Row, Item> | { render: Render<Row, Item> };

/** What a component tells its `ModelView`. */
export interface ModelHost<Row extends Component> {
  /** The tag of the component that stands for an item. */
  readonly tag: string;
  /** Fills a row where there is neither a renderer nor a template. */
  fill: Render<Row, unknown>;
  /** The parent of the rows, where that is not the owner. */
  container?(): Component;
  /** The tags of a group's head and foot. */
  readonly groupTags?: Readonly<Record<'group' | 'groupfoot', string>>;
  /** False while the browser makes the rows. */
  makesRows?(): boolean;
  /** Which items are to have rows, where not all. */
  wanted?(total: number): [start: number, end: number];
  /** Called for each change of the model, perhaps outside the desktop. */
  changed?(event: ListDataEvent): void;
  /** Called when another renderer is about to replace the rows. */
  restart?(): void;
  /** Called after each update, to bring the selection and the like up to date. */
  shown?(entries: readonly RowEntry<unknown, Row>[], total: number): void;
  /** Takes a failure of the model's `count` or `range`, which is otherwise the handler's. */
  failed?(error: unknown): void;
}

/** What the template "model" sees of an item. */
export function itemVariables(each: unknown, index: number): Record<string, unknown> {
  return { each, forEachStatus: { index, each, current: each, count: index + 1, first: !index } };
}

/** Makes a component for each item of a model: by the renderer, or by the owner's `<template name="model">`. */
export class ModelView<Row extends Component = Component> extends ModelLink {
  /** A row that stays while it is outside the wanted range. */
  kept: Row | null = null;
  private renderer: Renderer<Row> | null = null;
  /** The keys of items that have changed, and may so have moved the others. */
  private readonly changedKeys = new Set<unknown>();
  private readonly rows = new RowWindow<unknown, Row>({
    make: (item, index, before) => this.make(item, index, before),
    remove: (row) => row.detach(),
  });

  constructor(
    owner: Component,
    private readonly host: ModelHost<Row>,
  ) {
    super(owner);
  }

  get entries(): readonly RowEntry<unknown, Row>[] {
    return this.rows.entries;
  }
  entryOf(row: unknown): RowEntry<unknown, Row> | undefined {
    return this.rows.entryOf(row);
  }
  entryAt(index: number): RowEntry<unknown, Row> | undefined {
    return this.rows.entryAt(index);
  }

  /** See `RowWindow.rearrange`. */
  rearrange(items: readonly unknown[]): void {
    // Where the browser makes the rows, there are none to keep, and the host must drop what it knows of the items.
    if (this.host.makesRows?.() === false) this.note({ type: 'reset' });
    else this.rows.rearrange(items);
  }

  getRenderer(): Renderer<Row> | null {
    return this.renderer;
  }
  setRenderer(renderer: Renderer<Row> | null): void {
    if (renderer !== this.renderer && this.entries.length) this.host.restart?.();
    this.renderer = renderer;
    this.connect();
  }

  protected note(event: ListDataEvent): void {
    this.host.changed?.(event);
    if (event.type === 'splice') this.rows.splice(event.index, event.removed, event.added);
    else if (event.item !== undefined) this.changedKeys.add(this.model?.keyOf(event.item));
    else if (event.type === 'reset') this.rows.splice(0, Infinity, 0);
  }

  /** The items that have rows, where they are not those of the model itself. */
  protected shownModel(): AbstractListModel | null {
    return this.host.makesRows?.() === false ? null : this.model;
  }

  protected *update(): Steps {
    const { rows, host, changedKeys } = this;
    const model = this.shownModel();
    if (!model) {
      rows.clear();
      return host.shown?.([], 0);
    }
    let total: number, start: number, end: number, offset: number, length: number, items: readonly unknown[];
    try {
      total = yield* awaited(model.count());
      const { version } = this;
      [start, end] = host.wanted?.(total) ?? [0, total];
      [offset, length] = changedKeys.size ? [start, end - start] : rows.missing(start, end);
      items = length ? yield* awaited(model.range(offset, length)) : [];
      if (version !== this.version) return;
    } catch (error) {
      if (!host.failed) throw error;
      return host.failed(error);
    }
    if (changedKeys.size) {
      for (const entry of rows.entries) entry.stale ||= changedKeys.has(model.keyOf(entry.item));
      rows.renumber(start, items, (item) => model.keyOf(item), this.kept);
      changedKeys.clear();
    }
    // The source has lost items since it counted them.
    if (items.length < length) total = end = offset + items.length;
    rows.show(start, end, offset, items, this.kept);
    host.shown?.(rows.entries, total);
  }

  private make(item: unknown, index: number, before: Row | null): Row {
    const { host, owner, renderer } = this;
    const parent = host.container?.() ?? owner;
    const kind = this.model?.kindAt?.(index) ?? 'item';
    const groupTag = kind === 'item' ? undefined : host.groupTags?.[kind];
    const template = !renderer && owner.getTemplate(groupTag ? `model:${kind}` : 'model');
    const last = before ? before.previousSibling : parent.lastChild;
    try {
      if (template) return this.onlyRow(template.create(parent, before, itemVariables(item, index)));
      const row = create<Row>(groupTag ?? host.tag);
      parent.insertBefore(row, before);
      if (!renderer && groupTag) row.setProperty('label', cellValues(item).join(', '));
      else if (!renderer) host.fill(row, item, index);
      else if (typeof renderer === 'function') renderer(row, item as never, index);
      else renderer.render(row, item as never, index);
      return row;
    } catch (error) {
      // What is half made would count as a row, and put all later ones out of place.
      for (let made; (made = last ? last.nextSibling : parent.firstChild) && made !== before;) made.detach();
      throw error;
    }
  }

  private onlyRow(made: Component[]): Row {
    const [row] = made;
    if (made.length === 1 && hasTag<Row>(row, this.host.tag)) return row;
    const rule = `must make one <${this.host.tag}> for each item, and cannot await`;
    throw new ZfuseError('bad-template', `The template "model" of ${this.owner} ${rule}.`);
  }
}

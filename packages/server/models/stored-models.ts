/** A list in memory is stored with its component. Any other model is code. */
import type { Component, HeldState } from '../engine/component.js';
import { ListModelList } from './list-model-list.js';
import type { AbstractListModel } from './list-model.js';
import { SimpleListModel } from './sub-model.js';

interface StoredModel {
  items: unknown[];
  /** Indexes. */
  selected: number[];
  multiple: boolean;
  searchable: boolean;
}

const PLAIN_LISTS = new Set<unknown>([ListModelList, SimpleListModel]);

export const isPlainList = (model: AbstractListModel): model is ListModelList =>
  PLAIN_LISTS.has(model.constructor) &&
  !Object.values(model).some((member) => typeof member === 'function') &&
  !model.hasSelectionControl();

export function heldModel(
  owner: Component,
  model: AbstractListModel | null | undefined,
  renderer: unknown,
): HeldState {
  if (renderer) return { code: 'a renderer' };
  // A model is left out with its template, since it would then draw other rows.
  if (!model || owner.getTemplate('model')) return {};
  if (!isPlainList(model)) return { code: `a model with code of its own (${model.constructor.name})` };
  const stored: StoredModel = {
    items: model.toArray(),
    selected: model.getSelection().map((item) => model.indexOf(item)),
    multiple: model.isMultiple(),
    searchable: model instanceof SimpleListModel,
  };
  return { data: { model: stored } };
}

export function restoredModel(stored: unknown): ListModelList {
  const { items, selected, multiple, searchable } = stored as StoredModel;
  const model = searchable ? new SimpleListModel(items) : new ListModelList(items);
  model.setMultiple(multiple);
  model.setSelection(selected.filter((index) => index >= 0).map((index) => items[index]));
  return model;
}

import type { AbstractListModel } from './list-model.js';
import { ListModelList } from './list-model-list.js';

/** A combobox with such a model shows only the items that it gives for the text that is typed. */
export interface ListSubModel<Item = unknown> {
  /** `limit` is -1 where the model decides. */
  getSubModel(text: string, limit: number): Iterable<Item> | PromiseLike<Iterable<Item>>;
}

/** Returns `true`, or 0 as a comparator does, for an item that matches. */
type Matcher<Item> = (text: string, item: Item) => boolean | number;

const DEFAULT_LIMIT = 15;

const startsWith = (text: string, item: unknown) =>
  !!text && String(item).toLowerCase().startsWith(text.toLowerCase());

function matching<Item>(model: AbstractListModel<Item>, matches: Matcher<Item>, text: string, limit: number) {
  const found: Item[] = [];
  for (let index = 0; index < model.getSize() && found.length < limit; index++) {
    const item = model.getElementAt(index);
    const result = matches(text, item);
    if (result === true || result === 0) found.push(item);
  }
  return new ListModelList(found);
}

/** A list of which a combobox shows the first 15 items that start with the typed text. */
export class SimpleListModel<Item = unknown> extends ListModelList<Item> implements ListSubModel<Item> {
  getSubModel(text: string, limit = -1): ListModelList<Item> {
    return matching(this, startsWith, text, limit < 0 ? DEFAULT_LIMIT : limit);
  }
}

export const ListModels = {
  /** Gives `model` a `getSubModel`, and returns it. */
  toListSubModel<Item>(
    model: AbstractListModel<Item>,
    matches: Matcher<Item> = startsWith,
    most = DEFAULT_LIMIT,
  ): AbstractListModel<Item> & ListSubModel<Item> {
    const getSubModel = (text: string, limit = -1) =>
      matching(model, matches, text, limit < 0 ? most : limit);
    return Object.assign(model, { getSubModel });
  },
};

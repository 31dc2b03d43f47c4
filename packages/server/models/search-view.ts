import type { Steps } from '../../zuml/index.js';
import { awaited } from '../engine/awaited.js';
import type { Component } from '../engine/component.js';
import { ListModelList } from './list-model-list.js';
import type { AbstractListModel, ListDataEvent } from './list-model.js';
import { ModelView } from './model-view.js';
import type { ListSubModel } from './sub-model.js';

/** Shows what a `ListSubModel` finds for a text, and all of any other model. */
export class SearchView<Row extends Component> extends ModelView<Row> {
  private text = '';
  private found: AbstractListModel | undefined;

  get isSearchable(): boolean {
    return !!this.model && 'getSubModel' in this.model;
  }

  get isSearching(): boolean {
    return !!this.text;
  }

  search(text: string): void {
    if (!this.isSearchable || text === this.text) return;
    this.text = text;
    this.note({ type: 'reset' });
    this.invalidate();
  }

  protected override note(event: ListDataEvent): void {
    if (event.type === 'state') {
      const isMissing = (item: unknown) => this.found?.indexOf(item) === -1;
      if (!this.model?.getSelection().some(isMissing)) return;
      // The app has selected an item that the last search did not find.
      this.text = '';
    }
    this.found = undefined;
    super.note(this.isSearchable ? { type: 'reset' } : event);
  }

  protected override shownModel(): AbstractListModel | null {
    return this.found ?? this.model;
  }

  protected override *update(): Steps {
    if (this.isSearchable && !this.found) {
      const { version, text } = this;
      const model = this.model as AbstractListModel & ListSubModel;
      const items = yield* awaited(model.getSubModel(text, -1));
      if (version !== this.version) return;
      // Outside a search, the selected item needs a row to give the field its label.
      this.found = new ListModelList(new Set([...items, ...(text ? [] : model.getSelection())]));
    }
    yield* super.update();
  }
}

import { onOpen } from '../shared.js';
import { flag, flagOn, text, type WidgetSpec } from '../spec.js';
import { zulWidget } from './zul.js';

const data = { type: 'json' } as const;

/** A field that chooses among the items of a model, and narrows them as the user types. */
export const chooserWidget = {
  className: 'zkmax.inp.ChooserWidget',
  extends: zulWidget,
  properties: {
    /** A list of texts or of maps with `label`, `value` and `disabled`, or a source with `getSubModel(text)`. */
    model: data,
    /** The entry of an item that is its label. */
    labelField: { type: 'string', default: 'label' },
    /** The chosen items, or their values. */
    selectedObjects: data,
    /** A server answers `onSearching` with a new `model`, which is shown as it is. */
    remoteSearch: flag,
    name: text,
    disabled: flag,
    open: flag,
    /** Looks like a label until it is pointed at or focused. */
    inplace: flag,
    placeholder: text,
    /** What the list shows where nothing matches. `{0}` is the typed text. */
    noResultsText: text,
    /** `no empty`, perhaps with a message. */
    constraint: text,
    errorMessage: text,
  },
  events: {
    /** `value` lists the values of the chosen items. */
    onSelect: { data: { value: 'json' }, state: { value: 'selectedObjects' } },
    onOpen,
    onSearching: { data: { value: 'string' }, latestOnly: true },
  },
  formValue: 'selectedObjects',
  children: [],
} as const satisfies WidgetSpec;

export const chosenbox = {
  className: 'zkmax.inp.Chosenbox',
  tag: 'chosenbox',
  extends: chooserWidget,
  properties: {
    /** The user may add a text that the model lacks. */
    creatable: flag,
    /** The offer to add the typed text, which is `{0}`. */
    createMessage: text,
    /** The same as `placeholder`. */
    emptyMessage: text,
    /** Characters that end a tag, as Enter does. */
    separator: text,
  },
  events: {
    /** The user wants to add `value`. Where nothing listens, the text itself is chosen. */
    onSearch: { data: { value: 'string' } },
    /** A click on the tag with this `value`. */
    onItemClick: { data: { value: 'json' } },
  },
} as const satisfies WidgetSpec;

export const searchbox = {
  className: 'zkmax.inp.Searchbox',
  tag: 'searchbox',
  extends: chooserWidget,
  properties: {
    multiple: flag,
    selectedItem: data,
    selectedItems: data,
    /** The placeholder while the list is open. */
    searchMessage: text,
    /** A choice closes the list, unless `multiple` is set. */
    autoclose: flagOn,
  },
} as const satisfies WidgetSpec;

/** Chooses a leaf of a tree, a level at a time. An item has its own in `children`. */
export const cascader = {
  className: 'zkmax.inp.Cascader',
  tag: 'cascader',
  extends: chooserWidget,
  properties: { selectedItem: data },
} as const satisfies WidgetSpec;

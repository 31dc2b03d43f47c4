import { inputType, selectedIndex } from '../shared.js';
import { flag, flagOn, length, text, type WidgetSpec } from '../spec.js';
import { inputWidget } from './inputs.js';
import { labelImageWidget, zulWidget } from './zul.js';

export const comboWidget = {
  className: 'zul.inp.ComboWidget',
  extends: inputWidget,
  properties: {
    value: text,
    type: inputType,
    open: flag,
    /** Typing opens the popup. */
    autodrop: flag,
    buttonVisible: flagOn,
    /** Replaces the chevron of the button. */
    iconSclass: text,
    /** A percentage is one of the field's width. */
    popupWidth: length,
  },
  events: { onOpen: { data: { open: 'boolean', value: 'string' }, state: { open: 'open' } } },
} as const satisfies WidgetSpec;

export const combobox = {
  className: 'zul.inp.Combobox',
  tag: 'combobox',
  extends: comboWidget,
  properties: {
    /** Completes what is typed to the first item that starts so. */
    autocomplete: flagOn,
    /** Arrow keys select at once. Without it, Enter or leaving the field does. */
    instantSelect: flagOn,
    /** What the list shows while it has no items. */
    emptySearchMessage: text,
    /** Setting it sets `value` to the label of that item. */
    selectedIndex,
    /** The items are what a server last found, so it is the server that says which item a text names. */
    remoteSearch: { type: 'boolean', managed: true },
  },
  events: {
    /** Follows `onChange`. `items` holds the selected item, if any, and `value` is that item's. */
    onSelect: {
      data: { selectedIndex: 'int', value: 'json' },
      widgets: ['items', 'reference', 'prevSeld'],
      state: {},
    },
  },
  children: ['comboitem'],
} as const satisfies WidgetSpec;

export const comboitem = {
  className: 'zul.inp.Comboitem',
  tag: 'comboitem',
  extends: labelImageWidget,
  properties: { disabled: flag, description: text, content: { type: 'html' }, value: { type: 'json' } },
  text: 'content',
  parents: ['combobox'],
  children: [],
} as const satisfies WidgetSpec;

export const bandbox = {
  className: 'zul.inp.Bandbox',
  tag: 'bandbox',
  extends: comboWidget,
  children: ['bandpopup'],
} as const satisfies WidgetSpec;

export const bandpopup = {
  className: 'zul.inp.Bandpopup',
  tag: 'bandpopup',
  lazy: true,
  extends: zulWidget,
  parents: ['bandbox'],
  single: true,
} as const satisfies WidgetSpec;

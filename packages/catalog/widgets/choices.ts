import { orient, selectedIndex } from '../shared.js';
import { count, flag, flagOn, text, type WidgetSpec } from '../spec.js';
import { checkbox } from './buttons.js';
import { zulWidget } from './zul.js';

export const radio = {
  className: 'zul.wgt.Radio',
  tag: 'radio',
  active: 'radiogroup',
  extends: checkbox,
  properties: {
    /** A group that is not its ancestor: its id or uuid, or in code the group itself. */
    radiogroup: { type: 'json' },
    /** Another name for `checked`. */
    selected: flag,
  },
} as const satisfies WidgetSpec;

export const radiogroup = {
  className: 'zul.wgt.Radiogroup',
  tag: 'radiogroup',
  extends: zulWidget,
  properties: { orient, name: text, disabled: flag, selectedIndex },
  events: {
    /** Follows the `onCheck` of the radio, which is `reference`. */
    onCheck: { data: { checked: 'boolean', selectedIndex: 'int', value: 'json' }, widgets: ['reference'] },
  },
} as const satisfies WidgetSpec;

export const selectbox = {
  className: 'zul.wgt.Selectbox',
  tag: 'selectbox',
  extends: zulWidget,
  properties: {
    /** A list of texts, or of maps with `label` and perhaps `value` and `disabled`. */
    items: { type: 'json' },
    selectedIndex,
    disabled: flag,
    name: text,
  },
  events: {
    onSelect: { data: { selectedIndex: 'int', value: 'json' }, state: { selectedIndex: 'selectedIndex' } },
  },
  children: [],
} as const satisfies WidgetSpec;

export const slider = {
  className: 'zul.inp.Slider',
  tag: 'slider',
  extends: zulWidget,
  properties: {
    mold: { type: 'enum', values: ['default', 'sphere', 'scale'], default: 'default' },
    orient,
    mode: { type: 'enum', values: ['integer', 'decimal'], default: 'integer' },
    curpos: { type: 'number', default: 0 },
    minpos: { type: 'number', default: 0 },
    maxpos: { type: 'number', default: 100 },
    /** Without one, 1, or 0.1 in the decimal mode. */
    step: { type: 'number', default: -1 },
    /** How far a press on the track, Page Up and Page Down move it. Without one, a press moves it to the pointer. */
    pageIncrement: { type: 'number', default: -1 },
    /** Shown during a drag, and read by screen readers. `{0}` is the position. */
    slidingtext: { type: 'string', default: '{0}' },
    name: text,
    disabled: flag,
  },
  events: {
    onScroll: { data: { pos: 'number' }, state: { pos: 'curpos' } },
    /** Fired during a drag. `curpos` has not changed yet. */
    onScrolling: { data: { pos: 'number' }, latestOnly: true },
  },
  formValue: 'curpos',
  children: [],
} as const satisfies WidgetSpec;

export const rating = {
  className: 'zul.wgt.Rating',
  tag: 'rating',
  extends: zulWidget,
  properties: {
    orient,
    rating: count,
    max: { type: 'int', default: 5, min: 1, max: 100 },
    iconSclass: { type: 'string', default: 'z-icon-star' },
    /** A click on the present rating clears it. */
    cancelable: flagOn,
    disabled: flag,
    readonly: flag,
    name: text,
  },
  events: { onChange: { data: { rating: 'int' }, state: { rating: 'rating' } } },
  formValue: 'rating',
  children: [],
} as const satisfies WidgetSpec;

export const inputgroup = {
  className: 'zul.wgt.Inputgroup',
  tag: 'inputgroup',
  extends: zulWidget,
  properties: {
    orient,
    /** The same as `orient="vertical"`. */
    vertical: flag,
  },
} as const satisfies WidgetSpec;

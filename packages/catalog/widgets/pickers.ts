import { onOpen, orient } from '../shared.js';
import { flag, flagOn, text, type WidgetSpec } from '../spec.js';
import { inputWidget } from './inputs.js';
import { formatWidget } from './numbers.js';
import { zulWidget } from './zul.js';

export const timepicker = {
  className: 'zkmax.inp.Timepicker',
  tag: 'timepicker',
  extends: formatWidget,
  properties: {
    value: { type: 'date' },
    timeZone: text,
    /** The earliest time, such as `09:00`. */
    min: text,
    /** The latest time. */
    max: text,
    /** Seconds between the times of the list. */
    interval: { type: 'int', default: 3600, min: 60 },
    buttonVisible: flagOn,
    open: flag,
  },
  events: { onOpen },
} as const satisfies WidgetSpec;

/** The constraint applies to the first day and to the last. */
export const daterangebox = {
  className: 'zkmax.inp.Daterangebox',
  tag: 'daterangebox',
  extends: formatWidget,
  properties: {
    /** The first and the last day, as `2024-03-05/2024-03-09`. */
    value: text,
    weekOfYear: flag,
    showTodayLink: flag,
    todayLinkLabel: text,
    open: flag,
  },
  events: { onOpen },
} as const satisfies WidgetSpec;

export const colorbox = {
  className: 'zkmax.inp.Colorbox',
  tag: 'colorbox',
  extends: inputWidget,
  properties: {
    /** As `#rrggbb`, or empty. */
    value: text,
    /** The same as `value`. */
    color: text,
  },
} as const satisfies WidgetSpec;

const number = { type: 'number', default: 0 } as const;
const ends = { startValue: number, endValue: number } as const;
const onRangeValueChange = {
  data: { startValue: 'number', endValue: 'number' },
  state: { startValue: 'startValue', endValue: 'endValue' },
} as const;

/** A track on which ranges are set. */
export const rangeTrack = {
  className: 'zkmax.slider.RangeTrack',
  extends: zulWidget,
  properties: {
    min: number,
    max: { type: 'number', default: 100 },
    step: { type: 'number', default: 1, min: 1e-9 },
    /** A map from a value to its label. */
    marks: { type: 'json' },
    /** Without `marks`, the distance between numbered marks. 0 gives none. */
    markScale: { ...number, min: 0 },
    orient,
    /** The values show all the time, and not only on a handle that is in use. */
    tooltipVisible: flag,
    name: text,
    disabled: flag,
  },
} as const satisfies WidgetSpec;

export const rangeslider = {
  className: 'zkmax.slider.Rangeslider',
  tag: 'rangeslider',
  extends: rangeTrack,
  properties: ends,
  events: { onRangeValueChange },
  children: [],
} as const satisfies WidgetSpec;

export const multislider = {
  className: 'zkmax.slider.Multislider',
  tag: 'multislider',
  extends: rangeTrack,
  /** It follows the event of the child, whose place is `index`. */
  events: { onRangeValueChange: { data: { ...onRangeValueChange.data, index: 'int' } } },
  children: ['sliderbuttons'],
} as const satisfies WidgetSpec;

export const sliderbuttons = {
  className: 'zkmax.slider.Sliderbuttons',
  tag: 'sliderbuttons',
  extends: zulWidget,
  properties: ends,
  events: { onRangeValueChange },
  parents: ['multislider'],
  children: [],
} as const satisfies WidgetSpec;

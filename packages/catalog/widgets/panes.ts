import { onOpen, orient, span } from '../shared.js';
import { count, flagOn, text, type WidgetSpec } from '../spec.js';
import { splitter } from './boxes.js';
import { zulWidget } from './zul.js';

export const rowlayout = {
  className: 'zkmax.layout.Rowlayout',
  tag: 'rowlayout',
  extends: zulWidget,
  properties: {
    ncols: { type: 'int', default: 12, min: 1 },
    /** The room between columns: a length such as `16px`, or a part of a column's width such as `1/3`, `0.2` or `20%`. */
    spacing: text,
  },
  children: ['rowchildren'],
} as const satisfies WidgetSpec;

export const rowchildren = {
  className: 'zkmax.layout.Rowchildren',
  tag: 'rowchildren',
  extends: zulWidget,
  /** `offset` counts the empty columns before it. */
  properties: { colspan: span, offset: count },
  parents: ['rowlayout'],
} as const satisfies WidgetSpec;

export const columnlayout = {
  className: 'zkex.layout.Columnlayout',
  tag: 'columnlayout',
  extends: zulWidget,
  children: ['columnchildren'],
} as const satisfies WidgetSpec;

/** A `width` in per cent is a part of what the columns with a fixed width leave. */
export const columnchildren = {
  className: 'zkex.layout.Columnchildren',
  tag: 'columnchildren',
  extends: zulWidget,
  parents: ['columnlayout'],
} as const satisfies WidgetSpec;

export const tablelayout = {
  className: 'zkmax.layout.Tablelayout',
  tag: 'tablelayout',
  extends: zulWidget,
  properties: { columns: span },
  children: ['tablechildren'],
} as const satisfies WidgetSpec;

export const tablechildren = {
  className: 'zkmax.layout.Tablechildren',
  tag: 'tablechildren',
  extends: zulWidget,
  properties: { colspan: span, rowspan: span },
  parents: ['tablelayout'],
} as const satisfies WidgetSpec;

/** Two children with a splitter between them. */
export const splitlayout = {
  className: 'zkmax.layout.Splitlayout',
  tag: 'splitlayout',
  extends: zulWidget,
  properties: {
    orient: { ...orient, default: 'vertical' },
    ...splitter.properties,
    /** The widths of the two children of a horizontal one, such as `200px,` or `30%,70%`. */
    widths: text,
    /** The heights of the two children of a vertical one. */
    heights: text,
    /** The least widths in pixels, such as `100,200`. */
    minWidths: text,
    /** The least heights in pixels. */
    minHeights: text,
  },
  events: { onOpen },
} as const satisfies WidgetSpec;

/** Shows one of its children at a time. */
export const cardlayout = {
  className: 'zkmax.layout.Cardlayout',
  tag: 'cardlayout',
  extends: zulWidget,
  properties: {
    selectedIndex: count,
    orient,
    /** The user can change the card by a swipe or the arrow keys. */
    swipeable: flagOn,
  },
  events: { onSelect: { data: { index: 'int' }, state: { index: 'selectedIndex' } } },
} as const satisfies WidgetSpec;

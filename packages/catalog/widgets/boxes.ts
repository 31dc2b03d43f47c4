import { onOpen, orient } from '../shared.js';
import { flag, flagOn, length, text, type WidgetSpec } from '../spec.js';
import { zulWidget } from './zul.js';

/** Children that do not fit go to a further line. */
const wrap = flag;

export const layout = {
  className: 'zul.box.Layout',
  extends: zulWidget,
  properties: { spacing: length },
} as const satisfies WidgetSpec;

export const hlayout = {
  className: 'zul.box.Hlayout',
  tag: 'hlayout',
  extends: layout,
  /** Without `valign`, the children's first lines of text line up. */
  properties: { valign: { type: 'enum', values: ['', 'top', 'middle', 'bottom'] }, wrap },
} as const satisfies WidgetSpec;

export const vlayout = {
  className: 'zul.box.Vlayout',
  tag: 'vlayout',
  extends: layout,
} as const satisfies WidgetSpec;

export const box = {
  className: 'zul.box.Box',
  tag: 'box',
  extends: layout,
  properties: {
    orient: { type: 'enum', values: ['horizontal', 'vertical'], default: 'vertical' },
    /** Where the children stand across the direction of the box. */
    align: {
      type: 'enum',
      values: ['start', 'center', 'end', 'stretch', 'baseline', 'left', 'right', 'top', 'middle', 'bottom'],
      default: 'start',
    },
    /** Where they stand along it: `start`, `center` or `end`. With `stretch` they share the free room. */
    pack: { type: 'string', default: 'start' },
    /** Where false, children without a size of their own get equal shares. */
    sizedByContent: flagOn,
    /** The widths of the children of a horizontal box, such as `200px,,30%`. */
    widths: text,
    /** The heights of the children of a vertical box. */
    heights: text,
    wrap,
  },
} as const satisfies WidgetSpec;

export const hbox = {
  className: 'zul.box.Hbox',
  tag: 'hbox',
  extends: box,
  properties: { orient },
} as const satisfies WidgetSpec;

export const vbox = {
  className: 'zul.box.Vbox',
  tag: 'vbox',
  extends: box,
} as const satisfies WidgetSpec;

export const splitter = {
  className: 'zul.box.Splitter',
  tag: 'splitter',
  extends: zulWidget,
  properties: {
    /** The neighbour that is hidden while the splitter is not `open`. */
    collapse: { type: 'enum', values: ['none', 'before', 'after'], default: 'none' },
    open: flagOn,
  },
  events: { onOpen },
  parents: ['box'],
  children: [],
} as const satisfies WidgetSpec;

export const cell = {
  className: 'zul.wgt.Cell',
  tag: 'cell',
  extends: zulWidget,
  properties: {
    colspan: { type: 'int', default: 1, min: 1 },
    rowspan: { type: 'int', default: 1, min: 1 },
    align: { type: 'enum', values: ['', 'left', 'center', 'right', 'justify'] },
    valign: { type: 'enum', values: ['', 'top', 'middle', 'bottom', 'baseline'] },
  },
} as const satisfies WidgetSpec;

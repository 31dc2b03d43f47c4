import { orient } from '../shared.js';
import { flagOn, text, type WidgetSpec } from '../spec.js';
import { zulWidget } from './zul.js';

const move = { data: { droppedIndex: 'int' }, widgets: ['from', 'to', 'dragged'] } as const;

export const portallayout = {
  className: 'zkmax.layout.Portallayout',
  tag: 'portallayout',
  extends: zulWidget,
  properties: {
    /** `vertical` makes columns of panels, and `horizontal` rows. */
    orient: { ...orient, default: 'vertical' },
    /** What a maximized panel fills. */
    maximizedMode: { type: 'enum', values: ['column', 'whole'], default: 'column' },
  },
  events: {
    /** The panel `dragged` has gone from the column `from` to the place `droppedIndex` in `to`. */
    onPortalMove: { ...move, state: {} },
    /** Ends each drag, also one that leaves the panel where it was. */
    onPortalDrop: move,
  },
  children: ['portalchildren'],
} as const satisfies WidgetSpec;

export const portalchildren = {
  className: 'zkmax.layout.Portalchildren',
  tag: 'portalchildren',
  extends: zulWidget,
  properties: {
    title: text,
    /** Shows the number of panels beside the title. */
    counterVisible: flagOn,
  },
  parents: ['portallayout'],
  children: ['panel'],
} as const satisfies WidgetSpec;

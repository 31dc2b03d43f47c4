import { orient } from '../shared.js';
import { flag, flagOn, text, type WidgetSpec } from '../spec.js';
import { zulWidget } from './zul.js';

export const chart = {
  className: 'zkmax.wgt.Chart',
  tag: 'chart',
  extends: zulWidget,
  properties: {
    type: { type: 'enum', values: ['line', 'area', 'bar', 'pie', 'ring', 'scatter'], default: 'pie' },
    /** A chart model, a map from category to value, a list of points, or a map with `categories` and `series`. */
    model: { type: 'json' },
    title: text,
    /** The title of the axis of categories, or of x. */
    xAxis: text,
    /** The title of the axis of values. */
    yAxis: text,
    showLegend: flagOn,
    showTooltiptext: flagOn,
    /** The direction of bars. */
    orient: { ...orient, default: 'vertical' },
    /** Series lie on top of each other. */
    stacked: flag,
  },
  events: {
    /** A click on a point. `index` counts the points of the model, and `category` is the x of a point that has one. */
    onClick: { data: { index: 'int', series: 'string', category: 'json', value: 'number' } },
  },
  children: [],
} as const satisfies WidgetSpec;

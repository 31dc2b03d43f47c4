import { orient } from '../shared.js';
import { count, flag, length, media, text, type WidgetSpec } from '../spec.js';
import { zulWidget } from './zul.js';

export const div = {
  className: 'zul.wgt.Div',
  tag: 'div',
  extends: zulWidget,
  properties: { align: { type: 'enum', values: ['', 'left', 'center', 'right', 'justify'] } },
} as const satisfies WidgetSpec;

export const span = {
  className: 'zul.wgt.Span',
  tag: 'span',
  extends: zulWidget,
} as const satisfies WidgetSpec;

export const label = {
  className: 'zul.wgt.Label',
  tag: 'label',
  extends: zulWidget,
  /** `for` is the id of the input that the label names. */
  properties: {
    value: text,
    /** Keeps line breaks. */
    multiline: flag,
    /** Keeps line breaks and spaces. */
    pre: flag,
    /** Cuts longer text. */
    maxlength: count,
    for: text,
  },
  text: 'value',
  children: [],
} as const satisfies WidgetSpec;

export const image = {
  className: 'zul.wgt.Image',
  tag: 'image',
  extends: zulWidget,
  properties: {
    src: media,
    /** Takes the place of `src` under the pointer. */
    hover: media,
    alt: text,
    align: { type: 'enum', values: ['', 'top', 'middle', 'bottom', 'baseline', 'left', 'right'] },
  },
  children: [],
} as const satisfies WidgetSpec;

export const html = {
  className: 'zul.wgt.Html',
  tag: 'html',
  extends: zulWidget,
  properties: { content: { type: 'html' } },
  text: 'content',
  children: [],
} as const satisfies WidgetSpec;

export const separator = {
  className: 'zul.wgt.Separator',
  tag: 'separator',
  extends: zulWidget,
  properties: {
    orient,
    /** Draws a line. */
    bar: flag,
    spacing: length,
  },
  children: [],
} as const satisfies WidgetSpec;

export const space = {
  className: 'zul.wgt.Space',
  tag: 'space',
  extends: separator,
  properties: { orient: { type: 'enum', values: ['horizontal', 'vertical'], default: 'vertical' } },
} as const satisfies WidgetSpec;

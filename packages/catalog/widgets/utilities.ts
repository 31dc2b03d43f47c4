import { widget } from '../root.js';
import { count, flag, flagOn, text, url, type WidgetSpec } from '../spec.js';
import { zulWidget } from './zul.js';

export const timer = {
  className: 'zul.utl.Timer',
  tag: 'timer',
  active: true,
  extends: widget,
  properties: { delay: count, repeats: flag, running: flagOn },
  events: { onTimer: { latestOnly: true, automatic: true } },
  children: [],
} as const satisfies WidgetSpec;

export const script = {
  className: 'zul.utl.Script',
  tag: 'script',
  active: true,
  extends: widget,
  /** With `defer` it runs once the widgets are bound; without, before they are drawn. */
  properties: { content: { type: 'code', script: true }, src: url, charset: text, defer: flag },
  text: 'content',
  children: [],
} as const satisfies WidgetSpec;

export const style = {
  className: 'zul.utl.Style',
  tag: 'style',
  active: true,
  extends: widget,
  properties: { content: { type: 'html' }, src: url, media: text },
  text: 'content',
  children: [],
} as const satisfies WidgetSpec;

export const iframe = {
  className: 'zul.utl.Iframe',
  tag: 'iframe',
  active: true,
  extends: zulWidget,
  properties: {
    src: url,
    name: text,
    scrolling: { type: 'enum', values: ['auto', 'yes', 'no', 'true', 'false'], default: 'auto' },
    align: { type: 'enum', values: ['', 'top', 'middle', 'bottom', 'left', 'right'] },
  },
  children: [],
} as const satisfies WidgetSpec;

/** Holds the widgets of a file that the server has included. */
export const include = {
  className: 'zul.wgt.Include',
  tag: 'include',
  extends: zulWidget,
  properties: {
    enclosingTag: {
      type: 'enum',
      values: ['div', 'span', 'section', 'article', 'aside', 'nav', 'main', 'header', 'footer', 'p', 'li'],
      default: 'div',
    },
  },
  idSpace: true,
} as const satisfies WidgetSpec;

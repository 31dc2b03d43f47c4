/** The names of jQuery 3 that its plugins call, and what ZK adds to `jq`. */
import { isMethod, membersOf } from '../core/classes/types.js';
import {
  activeElement,
  attributes,
  html,
  jq,
  parseElement,
  Widget,
  ZkEvent,
  type Desktop,
} from '../core/toolkit.js';
import { pointerData } from '../core/widget/event.js';
import { isOverlapped, SIDES } from './geometry.js';
import { addMembers } from './members.js';
import { readDate, writeDate } from './wire-dates.js';

const UNITLESS =
  'animationIterationCount columnCount fillOpacity flexGrow flexShrink fontWeight gridArea gridColumn gridColumnEnd gridColumnStart gridRow gridRowEnd gridRowStart lineHeight opacity order orphans widows zIndex zoom';
const TEXT_STYLE =
  /^(font|text-|color$|background|letter-spacing|line-height|white-space|word-spacing|direction)/;

export const camelCase = (name: string): string =>
  name.replace(/^-ms-/, 'ms-').replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());

function parseStyle(css: string): Record<string, string> {
  const declarations = (css ?? '').matchAll(/([\w-]+)\s*:((?:\([^)]*\)|"[^"]*"|'[^']*'|[^;])*)/g);
  return Object.fromEntries([...declarations].map(([, name, value = '']) => [name, value.trim()]));
}

/** The styles that concern text, and those named in `more`, in the form in which they are given. */
export function filterTextStyle(
  style: string | Record<string, string>,
  more: string[] = [],
): string | Record<string, string> {
  const all = Object.entries(typeof style === 'string' ? parseStyle(style) : style);
  const kept = all.filter(([name]) => TEXT_STYLE.test(name) || more.includes(name));
  return typeof style === 'string'
    ? kept.map(([name, value]) => `${name}:${value};`).join('')
    : Object.fromEntries(kept);
}

/** Lets jQuery's insertions take a widget, which is then drawn and bound. It gets no parent. */
function acceptWidgets(): void {
  const methods = membersOf(jq.fn);
  for (const name of ['append', 'prepend', 'before', 'after', 'replaceWith'] as const) {
    const plain = methods[name];
    if (!isMethod(plain)) continue;
    methods[name] = function (this: JQuery, ...args: [unknown, Desktop?]) {
      const [[widget, desktop], node] = [args, this[0]];
      if (!(widget instanceof Widget)) return plain.apply(this, args);
      if (!node) return this;
      const place = name === 'replaceWith' ? node : document.createElement('span');
      if (place !== node) node[name](place);
      widget.replaceHTML(place, desktop);
      return this;
    };
  }
}

/** jQuery 4 no longer reads `cssNumber`, by which a plugin says that its property takes no `px`. */
function honourCssNumber(cssNumber: Record<string, boolean>, cssProps: Record<string, string>): void {
  const { style } = membersOf(jq);
  if (!isMethod(style)) return;
  membersOf(jq).style = (node: Element, name: string, value: unknown, ...rest: unknown[]) => {
    const key = camelCase(name);
    const given = typeof value === 'number' && cssNumber[key] === true ? `${value}` : value;
    return Reflect.apply(style, jq, [
      node,
      Object.hasOwn(cssProps, key) ? cssProps[key] : name,
      given,
      ...rest,
    ]);
  };
}

export function addToJQuery(): void {
  const { push, sort, splice } = Array.prototype;
  const { cssNumber, cssProps } = addMembers(jq, {
    cssNumber: Object.fromEntries(UNITLESS.split(' ').map((name) => [name, true])),
    cssProps: {},
    isWindow: (value: unknown): boolean => value != null && value === Object(value).window,
    camelCase,
    unique: jq.uniqueSort,

    ...SIDES,
    j2d: readDate,
    d2j: writeDate,
    isOverlapped,
    parseStyle,
    filterTextStyle,
    head: (): HTMLElement => document.head,
    clearSelection: (): void => getSelection()?.removeAllRanges(),
    focusOut: (): void => activeElement()?.blur(),
    newFrame: (id: string, src?: string, style = 'display:none'): HTMLElement =>
      document.body.appendChild(
        parseElement(html`<iframe${attributes({ id, name: id, src, style })}></iframe>`),
      ),
    newHidden(name: string, value: string, parent?: Element): HTMLElement {
      const input = parseElement(html`<input type="hidden" name="${name}" value="${value}">`);
      return parent?.appendChild(input) ?? input;
    },
  });
  addMembers(jq.fn, { push, sort, splice });
  addMembers(jq.Event.prototype, {
    mouseData(this: JQuery.TriggeredEvent) {
      return pointerData(this, Widget.$(this.target));
    },
    metaData(this: JQuery.TriggeredEvent) {
      const { altKey, ctrlKey, shiftKey, metaKey, which } = this;
      return { altKey, ctrlKey, shiftKey, metaKey, which };
    },
    keyData() {
      return { ...this.metaData(), key: this.key, keyCode: this.keyCode, charCode: this.charCode };
    },
  });
  addMembers(jq.Event, {
    /** The `zk.Event` of a jQuery event. */
    zk(
      event: JQuery.TriggeredEvent & Record<'keyData' | 'mouseData', () => object>,
      widget = Widget.$(event.target),
    ) {
      const name = event.type
        .replace(/^dbl/, 'double')
        .replace(/^(mouse|key|double)?(.)/, (_, kind = '', first) => kind + first.toUpperCase());
      const data = event.type.startsWith('key') ? event.keyData() : event.mouseData();
      return new ZkEvent(widget, camelCase(`on-${name}`.replace(/-(?=[A-Z])/, '')), data, null, event);
    },
  });
  honourCssNumber(cssNumber, cssProps);
  acceptWidgets();
}

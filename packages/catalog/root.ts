import { flagOn, length, text, type WidgetSpec } from './spec.js';

const pointer = {
  data: {
    x: 'number',
    y: 'number',
    pageX: 'number',
    pageY: 'number',
    which: 'int',
    altKey: 'boolean',
    ctrlKey: 'boolean',
    shiftKey: 'boolean',
    metaKey: 'boolean',
  },
} as const;

/** What every widget has. */
export const widget = {
  className: 'zk.Widget',
  properties: {
    /** Its name in its ID space, for `$id` and `$f`. The id in the DOM is the uuid. */
    id: text,
    /** Which way of drawing to use. */
    mold: { type: 'string', default: 'default' },
    /** Inline CSS. It is trusted. */
    style: text,
    /** Further CSS classes. */
    sclass: text,
    /** Replaces the theme's class, such as `z-button`. */
    zclass: text,
    width: length,
    height: length,
    left: length,
    top: length,
    zIndex: { type: 'int', default: -1 },
    visible: flagOn,
    /** The browser's own tooltip. */
    tooltiptext: text,
    tabindex: { type: 'int' },
    hflex: { type: 'flex' },
    vflex: { type: 'flex' },
    /** `true`, or a type for `droppable` to name. */
    draggable: { type: 'string', feature: 'drag' },
    /** `true`, or the types that it takes, with commas between them. */
    droppable: text,
    /** Milliseconds by which to put off its first drawing. */
    renderdefer: { type: 'int', default: -1 },
    /** Effects, as in `show: slideDown; hide: slideUp({duration: 100})`. */
    action: text,
    scrollTop: { type: 'number' },
    scrollLeft: { type: 'number' },
  },
  events: {
    onClick: pointer,
    onDoubleClick: pointer,
    onRightClick: pointer,
    onMouseOver: pointer,
    onMouseOut: pointer,
    onDrop: { ...pointer, widgets: ['dragged'], dragged: 'dragged' },
  },
} as const satisfies WidgetSpec;

/**
 * Plain HTML among widgets, in one of three forms: an element (`tag`, with `attributes` and either
 * `text` or children), bare `text`, or trusted markup before and after the children.
 */
export const native = {
  className: 'zk.Native',
  tag: 'native',
  extends: widget,
  properties: { tag: text, text, prolog: { type: 'html' }, epilog: { type: 'html' } },
} as const satisfies WidgetSpec;

/** Holds what a macro component expands to. */
export const macro = {
  className: 'zk.Macro',
  tag: 'macro',
  extends: widget,
  idSpace: true,
} as const satisfies WidgetSpec;

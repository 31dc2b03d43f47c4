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
    id: text,
    mold: { type: 'string', default: 'default' },
    style: text,
    sclass: text,
    zclass: text,
    width: length,
    height: length,
    left: length,
    top: length,
    zIndex: { type: 'int', default: -1 },
    visible: flagOn,
    tooltiptext: text,
    tabindex: { type: 'int' },
    hflex: { type: 'flex' },
    vflex: { type: 'flex' },
    draggable: text,
    droppable: text,
    renderdefer: { type: 'int', default: -1 },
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
    onDrop: { ...pointer, widgets: ['dragged'] },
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

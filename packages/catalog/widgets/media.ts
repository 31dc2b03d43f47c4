import { widget } from '../root.js';
import { flag, media, text, type WidgetSpec } from '../spec.js';
import { image } from './basics.js';
import { zulWidget } from './zul.js';

export const progressmeter = {
  className: 'zul.wgt.Progressmeter',
  tag: 'progressmeter',
  extends: zulWidget,
  properties: {
    /** In percent. */
    value: { type: 'number', default: 0, min: 0, max: 100 },
    /** Shows that work goes on, and not how far it is. */
    indeterminate: flag,
  },
  children: [],
} as const satisfies WidgetSpec;

export const imagemap = {
  className: 'zul.wgt.Imagemap',
  tag: 'imagemap',
  extends: image,
  events: {
    /** `area` is the id of the area under the pointer, and `areaComponent` the area itself. */
    onClick: {
      data: {
        area: 'string',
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
      widgets: ['areaComponent'],
    },
  },
  children: ['area'],
} as const satisfies WidgetSpec;

export const area = {
  className: 'zul.wgt.Area',
  tag: 'area',
  extends: widget,
  properties: {
    shape: {
      type: 'enum',
      values: ['rect', 'rectangle', 'circle', 'circ', 'poly', 'polygon', 'default'],
      default: 'rect',
    },
    coords: text,
    /** Its name for screen readers. Without one, its `tooltiptext` or id serves. */
    alt: text,
  },
  parents: ['imagemap'],
  children: [],
} as const satisfies WidgetSpec;

export const mediaWidget = {
  className: 'zul.med.MediaWidget',
  extends: zulWidget,
  properties: {
    src: media,
    autoplay: flag,
    controls: flag,
    loop: flag,
    muted: flag,
    playing: flag,
    preload: { type: 'enum', values: ['', 'none', 'metadata', 'auto'] },
    crossorigin: { type: 'enum', values: ['', 'anonymous', 'use-credentials'] },
    volume: { type: 'number', default: 1, min: 0, max: 1 },
    playbackRate: { type: 'number', default: 1, min: 0.0625, max: 16 },
  },
  events: {
    /** `state` is 0 for stopped, 1 for playing, 2 for paused and 3 for ended. */
    onStateChange: {
      data: { state: 'int', playing: 'boolean' },
      state: { playing: 'playing' },
      automatic: true,
    },
  },
  children: ['track'],
} as const satisfies WidgetSpec;

export const audio = {
  className: 'zul.med.Audio',
  tag: 'audio',
  active: true,
  extends: mediaWidget,
} as const satisfies WidgetSpec;

export const video = {
  className: 'zul.med.Video',
  tag: 'video',
  active: true,
  extends: mediaWidget,
  properties: { poster: media, playsinline: flag },
} as const satisfies WidgetSpec;

export const track = {
  className: 'zul.med.Track',
  tag: 'track',
  extends: zulWidget,
  properties: {
    src: media,
    kind: { type: 'enum', values: ['', 'subtitles', 'captions', 'descriptions', 'chapters', 'metadata'] },
    label: text,
    srclang: text,
    default: flag,
  },
  parents: ['audio', 'video'],
  children: [],
} as const satisfies WidgetSpec;

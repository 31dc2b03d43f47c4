/** The properties that a ZK server names or encodes otherwise than our widgets do. */
import { load } from './packages.js';
import { Native, type Widget } from '../core/toolkit.js';
import type { SelectWidget } from '../widgets/lists/select-widget.js';
import { readConstraint } from './constraints.js';
import { drawProlog, runScriptsOf } from './markup.js';
import { onceShown } from './showing.js';
import { noteLoaded, noteModel } from './meshes.js';
import { widgetOf } from './references.js';
import { warnOnce } from './warnings.js';
import type { Properties } from './wire.js';

/** Gives our properties for the server's value, or acts on the widget itself. */
type Translate = (value: never, widget: Widget) => Properties | void;

/** Our name for the property, a function, or `null` for one that only serves ZK's own client. */
export type Translation = string | Translate | null;

const ignored = (names: string) => Object.fromEntries(names.split(' ').map((name) => [name, null]));

/** A pair of a locale's name and its symbols, or that pair as JSON. The browser knows the symbols. */
function localeIn(symbols: string | [string] | null): Properties {
  const pair = typeof symbols === 'string' ? (JSON.parse(symbols) as [string]) : symbols;
  return { locale: pair?.[0].match(/^[a-z]+(_[A-Z]{2})?/)?.[0] };
}

const markup = (name: string) => (value: string, widget: Widget) => {
  runScriptsOf(widget, value);
  return { [name]: value };
};

const selection: Record<string, Translation> = {
  chgSel(uuids: string, mesh) {
    const selected = new Set(uuids.split(/\s*,\s*/));
    (mesh as SelectWidget).select_(({ uuid }) => selected.has(uuid));
  },
  ...ignored('selectOnHighlightDisabled rightSelect groupSelect anchorTop anchorLeft maxlength focusIndex'),
};

const mesh: Record<string, Translation> = {
  model: (hasModel: boolean, widget) => noteModel(widget, hasModel),
  ...ignored('innerWidth innerHeight innerTop innerBottom visibleItemCount totalSize offset resetDataLoader'),
};

const media: Record<string, Translation> = { src: (sources: unknown) => ({ src: [sources].flat()[0] }) };

/** For every widget. */
export const COMMON: Record<string, Translation> = {
  _value: 'value',
  _loaded: (isLoaded: boolean, row) => noteLoaded(row, isLoaded),
  zindex: 'zIndex',
  domExtraAttrs: 'attributes',
  domExtraAttr: ([name, value]: [string, unknown]) => ({ attributes: { [name]: value } }),
  prolog: (blanks: string, widget) => drawProlog(widget, blanks),
  focus: (hasFocus: boolean, widget) => onceShown(widget, () => hasFocus && widget.focus()),
  localizedSymbols: localeIn,
  constraint: (given: unknown, { spec_ }) => ({
    constraint: readConstraint(given, spec_.properties.get('value')?.type === 'date'),
  }),
  upload(setting: string | null) {
    if (setting && setting !== 'false') warnOnce('Uploads to a ZK server are not supported.');
  },
  z$is(isSpace: boolean, widget) {
    Object.assign(widget, { spec_: { ...widget.spec_, idSpace: isSpace } });
  },
  z$pk: (names: string) => void load(names),
  ...ignored('cssflex autag'),
};

/** By tag. A widget has the entries of the tags that it extends too. */
export const BY_TAG: Record<string, Record<string, Translation>> = {
  audio: media,
  video: media,
  calendar: { defaultTzone: 'timeZone' },
  combobox: {
    selectedItemUuid_(uuid: string, box) {
      onceShown(box, () => {
        const item = widgetOf(uuid);
        if (item?.parent === box) box.set('selectedIndex', item.getChildIndex());
      });
    },
    ...ignored('repos model'),
  },
  columns: ignored('columnsgroup'),
  datebox: ignored('position localizedFormat timezoneAbbr'),
  frozen: ignored('currentLeft'),
  grid: { ...mesh, rows: 'visibleRows' },
  html: { content: markup('content') },
  iframe: ignored('autohide'),
  include: {
    _xcnt(content: string, include) {
      include.appendChild(new Native({ prolog: content }));
      runScriptsOf(include, content);
    },
    _childjs: (mountPage: () => void, include) => onceShown(include, mountPage),
    ...ignored('comment'),
  },
  listbox: { ...mesh, ...selection },
  listhead: ignored('columnsgroup'),
  macro: ignored('enclosingTag'),
  native: {
    prolog: markup('prolog'),
    epilog: markup('epilog'),
    value: 'text',
    dynamicProperty([name, value]: [string, string | null], widget) {
      if (value == null) widget.$n()?.removeAttribute(name);
      else widget.$n()?.setAttribute(name, value);
    },
    ...ignored('idRequired encode'),
  },
  paging: ignored('pageCount'),
  rating: { _max: 'max' },
  rows: ignored('visibleItemCount'),
  script: {
    // What is not deferred stands in the page itself.
    content: (content: unknown) => ({ defer: true, content }),
    packages: (names: string) => void load(names),
  },
  timebox: ignored('timezoneAbbr'),
  tree: { ...mesh, ...selection },
};

/** The properties that a ZK server names or encodes otherwise than our widgets do. */
import { load } from './packages.js';
import { html, Native, slot, type Widget } from '../core/toolkit.js';
import { SelectWidget } from '../widgets/lists/select-widget.js';
import { Select } from '../widgets/lists/select.js';
import { readConstraint } from './constraints.js';
import { drawProlog, runScriptsOf } from './markup.js';
import { onceShown } from './showing.js';
import { noteLoaded, noteModel } from './meshes.js';
import { widgetOf } from './references.js';
import { selectionSetting } from './selecting.js';
import { uploadSetting } from './uploads.js';
import { warnOnce } from './warnings.js';
import type { Properties } from './wire.js';

/** Gives our properties for the server's value, or acts on the widget itself. */
type Translate = (value: never, widget: Widget) => Properties | void;

/** Our name for the property, a function, or `null` for one that only serves ZK's own layout code, or that we work out ourselves. */
export type Translation = string | Translate | null;

const ignored = (names: string) => Object.fromEntries(names.split(' ').map((name) => [name, null]));

/** For a property that we cannot honour. The values in `harmless` ask for what we do anyway. */
const unsupported =
  (name: string, ...harmless: unknown[]): Translate =>
  (value: unknown, { className }) => {
    if (value != null && !harmless.includes(value))
      warnOnce(`The property "${name}" of ${className} is not supported.`);
  };

const scrollTo = (side: 'scrollTop' | 'scrollLeft') => (pixels: number, widget: Widget) =>
  onceShown(widget, () => {
    const node = widget.getScrollNode_();
    if (node) node[side] = pixels;
  });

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
  rightSelect: selectionSetting('rightSelect'),
  groupSelect: selectionSetting('groupSelect'),
  selectOnHighlightDisabled: selectionSetting('selectOnHighlightDisabled'),
  focusIndex: (index: number, list) =>
    onceShown(list, () => list instanceof SelectWidget && list.activate_(list.rowAt_(index))),
  // Only the select mold shortens labels, in ZK too.
  maxlength: (maxlength: number, list) => (list instanceof Select ? { maxlength } : undefined),
  ...ignored('anchorTop anchorLeft'),
};

const mesh: Record<string, Translation> = {
  model: (hasModel: boolean, widget) => noteModel(widget, hasModel),
  _currentTop: scrollTo('scrollTop'),
  _currentLeft: scrollTo('scrollLeft'),
  resetDataLoader: (_: boolean, widget) => scrollTo('scrollTop')(0, widget),
  innerWidth: unsupported('innerWidth', '100%'),
  ...ignored('innerHeight innerTop innerBottom visibleItemCount totalSize offset'),
};

/** Our column menu has no entry that groups. */
const columnMenu = { columnsgroup: unsupported('columnsgroup', false) };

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
  upload: (setting: string | null) => ({ upload: uploadSetting(setting) }),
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
  columns: columnMenu,
  datebox: { position: unsupported('position', 'after_start'), ...ignored('localizedFormat timezoneAbbr') },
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
    comment: unsupported('comment', false),
  },
  listbox: { ...mesh, ...selection },
  listhead: columnMenu,
  macro: {
    enclosingTag(tag: string, macro) {
      macro.setOverride('draw_', () => html`<${tag}${macro.rootAttrs_()}>${slot()}</${tag}>`).repaint_();
    },
  },
  native: {
    prolog: markup('prolog'),
    epilog: markup('epilog'),
    value: 'text',
    ...ignored('idRequired'),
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

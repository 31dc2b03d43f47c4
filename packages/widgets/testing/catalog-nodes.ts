/** Valid nodes and values for any widget, derived from its spec. */
import { allSpecs, childProblem, defaultOf, resolveSpec } from '../../catalog/index.js';

export const widgetSpecs = allSpecs()
  .filter(({ tag }) => tag)
  .map(resolveSpec);

const fits = (parent, child) => !childProblem(parent, child, () => false);
const named = (tag) => widgetSpecs.find(({ tags }) => tags.includes(tag));

function childSpecsOf(parent) {
  if (parent.children) return parent.children.map(named).filter((child) => child && fits(parent, child));
  return [named(parent.tag === 'radiogroup' ? 'radio' : 'label')];
}

/** The subject gets two children of its first kind, so that there is something to select. */
function filled(spec, uuid, ancestors = []) {
  const kinds = childSpecsOf(spec).filter((child) => ancestors.length < 3 && !ancestors.includes(child));
  if (kinds[0] && !kinds[0].single && (!ancestors.length || spec.single)) kinds.unshift(kinds[0]);
  const children = kinds.map((child, index) => filled(child, `${uuid}${index}`, [...ancestors, spec]));
  return { widget: spec.tag, uuid, children };
}

/** The roots of a page that holds the widget `subject`, with the parents that it needs and some children. */
export function pageAround(spec, properties) {
  // A fake clock never gets past an interval of 0.
  const pace = spec.tag === 'timer' && { delay: 50 };
  let node = { ...filled(spec, 'subject'), ...pace, ...properties };
  const seen = [spec];
  while (seen[0].parents) {
    const parent = seen[0].parents.map(named).find((each) => each && !seen.includes(each));
    const sibling = seen.length === 1 && !spec.single ? [{ widget: spec.tag, uuid: 'sibling' }] : [];
    node = { widget: parent.tag, uuid: `parent${seen.length}`, children: [...sibling, node] };
    seen.unshift(parent);
  }
  return spec.properties.has('for') ? [node, { widget: 'textbox', id: 'other', uuid: 'other' }] : [node];
}

const ROWS = {
  grid: [{ widget: 'rows', children: [...'ab'].map((text) => ({ widget: 'row', children: [text] })) }],
  listbox: [...'ab'].map((label) => ({ widget: 'listitem', label })),
  tree: [{ widget: 'treechildren', children: [...'ab'].map((label) => ({ widget: 'treeitem', label })) }],
};

/** What a property needs beside it to show, where the children that a spec describes will not do. */
export function settingFor({ tag, properties }, name) {
  const children = ROWS[tag];
  // An item's label and image make its first cell, and so take the place of children.
  if (properties.has('selectable') && /^(label|image)$/.test(name)) return { children: [] };
  if (tag === 'stepbar' && name === 'model') return { children: [] };
  if (name === 'container') return { children: [], label: 'a' };
  const settings = children && {
    oddRowSclass: { children },
    pageSize: { children, mold: 'paging' },
    activePage: { children, mold: 'paging', pageSize: 1 },
    offset: { children, totalSize: 5 },
    rowTemplate: { children: [], model: BY_NAME.model[0] },
  };
  return settings?.[name];
}

const BY_TYPE = {
  string: ['sample'],
  long: ['9007199254740993'],
  decimal: ['1234.50'],
  length: ['37px'],
  flex: ['2', 'min'],
  url: ['/sample'],
  media: ['/sample.png'],
  html: ['<b>sample</b>'],
  code: [() => {}],
  date: ['2024-03-05T21:30:00Z'],
  json: ['sample'],
};

/** For properties whose text has a syntax, by `name` or `tag.name`. */
const BY_NAME = {
  action: ['show: slideDown'],
  anchor: ['50% -20'],
  cmargins: ['1,2,3,4'],
  margins: ['1,2,3,4'],
  'calendar.constraint': ['no past'],
  constraint: ['no empty'],
  contentStyle: ['color: red'],
  ctrlKeys: ['^s'],
  displayedTimeZones: ['Asia/Tokyo,Europe/Oslo'],
  for: ['other'],
  format: ['0.000'],
  'datebox.format': ['yyyy-MM-dd'],
  'timebox.format': ['HH.mm'],
  heights: ['37px'],
  inputAttributes: [{ spellcheck: 'false' }],
  items: [['One', 'Two']],
  model: [[{ name: 'One' }, { name: 'Two' }]],
  fields: [],
  mold: [],
  rowTemplate: [{ widget: 'row', children: ['{name}!'] }],
  'listbox.rowTemplate': [{ widget: 'listitem', label: '{name}!' }],
  'tree.rowTemplate': [{ widget: 'treeitem', label: '{name}!' }],
  pageSize: [1],
  activePage: [1],
  spans: ['2'],
  'paging.totalSize': [100],
  'paging.activePage': [2],
  locale: ['ar-EG'],
  pack: ['end'],
  position: ['right,top'],
  rounding: ['UP'],
  selectedIndex: [0, 1],
  style: ['color: red'],
  timeZone: ['Asia/Tokyo'],
  upload: ['true,multiple=true'],
  widths: ['37px'],
  minWidths: ['37'],
  minHeights: ['37'],
  'rowlayout.spacing': ['1/3', '4px'],
  'chart.model': [{ One: 1 }],
  ...Object.fromEntries(
    ['chosenbox', 'searchbox', 'cascader'].map((tag) => [`${tag}.model`, [['One', 'Two']]]),
  ),
  selectedObjects: [['One']],
  selectedItems: [['One']],
  'timepicker.format': ['HH.mm'],
  'timepicker.min': ['09:00'],
  'timepicker.max': ['17:00'],
  'timepicker.interval': [1800],
  'daterangebox.format': ['yyyy-MM-dd'],
  'daterangebox.value': ['2024-03-05/2024-03-09'],
  'colorbox.inputAttributes': [{ inputmode: 'text' }],
  'dropupload.maxFileCount': [1],
  'colorbox.value': ['#123456'],
  color: ['#123456'],
  backgroundColor: ['#123456'],
  marks: [{ 50: 'Half' }],
  config: [{ btns: ['strong'] }],
  'tbeditor.value': ['<p>sample</p>'],
  'stepbar.model': [['One', { title: 'Two', error: true }]],
};

/** Values for a property, none of which is its default. */
export function samplesOf(spec, name) {
  const property = spec.properties.get(name);
  const { type, values, min = -Infinity, max = Infinity } = property;
  const usual = defaultOf(property);
  const numbers = () => [3, usual + 3, usual / 2].filter((each) => each >= min && each <= max).slice(0, 1);
  const samples =
    values ??
    (type === 'boolean' ? [true, false] : null) ??
    BY_NAME[`${spec.tag}.${name}`] ??
    BY_NAME[name] ??
    BY_TYPE[type] ??
    numbers();
  return samples.filter((sample) => sample !== usual);
}

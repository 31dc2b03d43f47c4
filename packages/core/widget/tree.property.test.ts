import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collectErrors } from '../../widgets/testing/page.js';
import { jq, zk } from '../index.js';

const KINDS = [
  { widget: 'div' },
  { widget: 'window', title: 'T' },
  { widget: 'groupbox' },
  { widget: 'native', prolog: '<hr><section>', epilog: '</section>' },
  { widget: 'native', tag: 'aside' },
  { widget: 'label', value: 'text' },
  { widget: 'textbox', value: 'typed' },
  { widget: 'caption', label: 'C' },
];
const PROPERTIES = [
  ['sclass', 'a b'],
  ['sclass', ''],
  ['visible', false],
  ['visible', true],
  ['title', ''],
  ['title', 'New'],
  ['hflex', '2'],
];

const childrenOf = (widget) =>
  Array.from({ length: widget.nChildren }, (_, index) => widget.getChildAt(index));
const allIn = (widget) => childrenOf(widget).flatMap((child) => [child, ...allIn(child)]);
const holds = (ancestor, widget) => ancestor === widget || allIn(ancestor).includes(widget);

function accepts(parent, child) {
  if (child.widgetName !== 'caption') return !/label|textbox/.test(parent.widgetName);
  return /window|groupbox/.test(parent.widgetName) && !parent.caption;
}

function toJson(widget) {
  const properties = [...widget.spec_.properties.keys()].map((name) => [
    name,
    name === 'id' ? widget.id : widget[`_${name}`],
  ]);
  return {
    widget: widget.widgetName,
    uuid: widget.uuid,
    ...Object.fromEntries(properties),
    children: childrenOf(widget).map(toJson),
  };
}

/** The DOM, with attributes, classes and styles in a fixed order. */
function shapeOf(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeValue;
  const parts = (name) =>
    node
      .getAttribute(name)
      .split(name === 'style' ? /;\s*/ : ' ')
      .sort();
  return [
    node.localName,
    node
      .getAttributeNames()
      .sort()
      .map((name) => [name, parts(name)]),
    [...node.childNodes].map(shapeOf),
  ];
}

function observe(page, ids) {
  const found = (selector) =>
    jq(selector)
      .toArray()
      .map(({ id }) => id);
  return {
    dom: shapeOf(page.$n()),
    fellows: [page, ...allIn(page)].map((widget) => ids.map((id) => widget.$f(id)?.uuid)),
    selected: [
      ...ids.map((id) => `$${id}`),
      ...KINDS.map(({ widget }) => `@${widget}`),
      '@window @label',
    ].map(found),
  };
}

function apply(page, ids, [operation, first, second, third]) {
  const widgets = allIn(page);
  const pick = (list, index) => list[index % list.length];
  const freshId = () => ids[ids.push(`id${ids.length}`) - 1];
  const made = () => zk.create({ ...pick(KINDS, second), id: freshId() });
  const put = (child, parent = pick([page, ...widgets], third)) =>
    accepts(parent, child) &&
    !holds(child, parent) &&
    parent.insertBefore(child, pick([null, ...childrenOf(parent)], first));
  if (operation < 4 || !widgets.length) return put(made());
  const widget = pick(widgets, first);
  const [name, value] = pick(PROPERTIES, second);
  const replace = (successor) => accepts(widget.parent, successor) && widget.replaceWidget(successor);
  const operations = [
    () => put(widget),
    () => widget.detach(),
    () => widget.clear(),
    () => widget.rerender(),
    () => widget.rerender(zk.Skipper.nonCaptionSkipper),
    () => widget.setId(freshId()),
    () => widget.setUuid(zk.Widget.nextUuid()),
    () => widget.spec_.properties.has(name) && widget.set(name, value),
    () => replace(made()),
  ];
  return operations[operation - 4]();
}

test('after random operations, the DOM, the ID spaces and the selectors equal those of a fresh mount', () => {
  const errors = collectErrors();
  const step = fc.tuple(fc.nat(12), fc.nat(99), fc.nat(99), fc.nat(99));
  const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
    let desktop = zk.mount(document.body, { roots: [], page: 'page' });
    try {
      const ids = [];
      for (const each of steps) apply(desktop.firstChild, ids, each);
      const [changed, roots] = [observe(desktop.firstChild, ids), childrenOf(desktop.firstChild).map(toJson)];
      desktop.unmount();
      desktop = zk.mount(document.body, { roots, page: 'page' });
      expect(errors.splice(0)).toEqual([]);
      expect(changed).toEqual(observe(desktop.firstChild, ids));
    } finally {
      desktop.unmount();
    }
  });
  fc.assert(property, { seed: 20_240_305, numRuns: 80 });
}, 180_000);

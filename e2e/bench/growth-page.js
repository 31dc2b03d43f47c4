// The page's side of growth.mjs. Each workload mounts n items, and returns the operation that is timed.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const childrenOf = (parent) => {
  const children = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
};
const item = (index) => ({ widget: 'listitem', label: `${index}` });
const listbox = (count, own) => ({ widget: 'listbox', height: 600, children: times(count, item), ...own });
const tree = (count) => ({
  widget: 'tree',
  height: 600,
  multiple: true,
  children: [
    {
      widget: 'treechildren',
      children: times(count, (at) => ({ widget: 'treeitem', label: `${at}`, selected: true })),
    },
  ],
});
const box = (index) => ({ widget: 'div', children: [{ widget: 'label', value: `${index}` }] });

/** By name: the node for n items, and the operation on its widget. */
const WORKLOADS = {
  'insert before each child of a div': [
    (count) => ({ widget: 'div', children: times(count, box) }),
    (parent) => {
      for (const child of childrenOf(parent))
        parent.insertBefore(new zul.wgt.Div({ children: [new zul.wgt.Label({ value: 'new' })] }), child);
    },
  ],
  "each listbox item's index, and the item at it": [
    listbox,
    (list) => {
      for (let index = 0; index < list.nChildren; index++) {
        const child = list.getChildAt(index);
        if (child.getChildIndex() !== list.indexOfItem(child)) throw new Error('Wrong index.');
      }
    },
  ],
  'insert before each listbox item': [
    listbox,
    (list) => {
      for (const child of childrenOf(list)) list.insertBefore(new zul.sel.Listitem({ label: 'new' }), child);
    },
  ],
  'select each listbox item': [
    (count) => listbox(count, { multiple: true, checkmark: true }),
    (list) => {
      for (const child of childrenOf(list)) child.setSelected(true);
    },
  ],
  'remove each selected tree item': [
    tree,
    ({ treechildren }) => {
      for (const child of childrenOf(treechildren)) child.detach();
    },
  ],
  'append combobox items': [
    (count) => ({
      widget: 'combobox',
      children: times(count, (at) => ({ widget: 'comboitem', label: `${at}` })),
    }),
    (combobox) => {
      for (const child of childrenOf(combobox))
        combobox.appendChild(new zul.inp.Comboitem({ label: `${child.getLabel()}+` }));
    },
  ],
  "`updateItem` of each of an array's items": [
    (count) => ({ widget: 'listbox', height: 600, model: times(count, (id) => ({ id })) }),
    (list) => {
      for (const { id } of list.getModel()) list.updateItem({ id, changed: true });
    },
  ],
};

window.workloads = Object.keys(WORKLOADS);

/** The time runs to the end of the next frame, and so counts style and layout. */
window.measure = async (name, count) => {
  const [node, operation] = WORKLOADS[name];
  const desktop = zk.mount(document.querySelector('main'), { ...node(count), id: 'top' });
  await frame();
  const time = await timeUntil(
    () => true,
    () => operation(zk.$('$top')),
  );
  desktop.unmount();
  return time;
};

/** What grids, lists and trees need to know of their rows, whatever their class. */
import { cellValues, groupOutline, shownKeys } from '../../values/index.js';
import { create } from '../components/classes.js';
import { is } from '../components/relatives.js';
import type { Component } from '../engine/component.js';
import { treeVersion } from '../engine/tree.js';

/** `is`, for code that knows the class of the tag and cannot import it. */
export const hasTag = <Found extends Component>(
  component: Component | null | undefined,
  tag: string,
): component is Found => is(component, tag);

export const isGroup = (row: Component): boolean => is(row, 'group') || is(row, 'listgroup');
export const isGroupfoot = (row: Component): boolean => is(row, 'groupfoot') || is(row, 'listgroupfoot');

/** Adds a cell for each of an item's values, with the text in the property `name`. */
export function addCells(row: Component, item: unknown, tag: string, name: string): void {
  for (const value of cellValues(item)) row.appendChild(create(tag, { [name]: String(value ?? '') }));
}

/** By parent, until the tree changes. */
const knownGroups = new WeakMap<Component, { version: number; groups: Map<Component, Component | null> }>();

/** The group that a row heads or lies in. */
export function groupOf<Group extends Component>(row: Component): Group | null {
  const holder = row.parent ?? row;
  const known = knownGroups.get(holder);
  const groups = known?.version === treeVersion() ? known.groups : new Map<Component, Component | null>();
  knownGroups.set(holder, { version: treeVersion(), groups });
  const passed: Component[] = [];
  let at: Component | null = row;
  for (; at && !isGroup(at) && !groups.has(at); at = at.previousSibling) {
    passed.push(at);
    if (at.previousSibling && isGroupfoot(at.previousSibling)) break;
  }
  const group = at && (isGroup(at) ? at : (groups.get(at) ?? null));
  for (const member of passed) groups.set(member, group);
  return group as Group | null;
}

/** The rows of a group, its foot among them. */
export function membersOfGroup<Row extends Component>(group: Component, tag: string): Row[] {
  const members: Row[] = [];
  for (let at = group.nextSibling; at && !isGroup(at); at = at.nextSibling) {
    if (hasTag<Row>(at, tag)) members.push(at);
    if (isGroupfoot(at)) break;
  }
  return members;
}

/** Those of `rows` that are visible and in no closed group. */
export function rowsInSight(rows: readonly Component[]): Component[] {
  return shownKeys(
    groupOutline(rows, {
      kindOf: (row) => (isGroup(row) ? 'group' : isGroupfoot(row) ? 'foot' : 'item'),
      isVisible: (row) => row.isVisible(),
      isOpen: (row) => !!row.getProperty('open'),
    }),
  );
}

/** What a cell is sorted by: its label or value, or else that of its first child. */
export function valueOfCell(cell: Component | null | undefined): unknown {
  const name = ['label', 'value'].find((each) => cell?.spec.properties.has(each));
  const value = name && cell?.getProperty(name);
  return (value == null || value === '') && cell?.firstChild ? valueOfCell(cell.firstChild) : value;
}

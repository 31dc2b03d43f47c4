/** Groups and trees as one flat list, in which the entries of a deeper level belong to the entry before them. */

/** A `group` heads the entries below it, and a `foot` is the last of them. */
export type EntryKind = 'item' | 'group' | 'foot';

export interface OutlineEntry<Key> {
  readonly key: Key;
  readonly kind: EntryKind;
  readonly level: number;
  readonly isVisible: boolean;
  /** Whether the entries below it are shown. */
  readonly isOpen: boolean;
}

export interface GroupReader<Key> {
  kindOf(key: Key): EntryKind;
  isVisible(key: Key): boolean;
  /** Asked of groups only. */
  isOpen(key: Key): boolean;
}

/** A group holds the rows up to its foot or the next group. Hiding its head does not hide them. */
export function groupOutline<Key>(keys: readonly Key[], reader: GroupReader<Key>): OutlineEntry<Key>[] {
  let inner = 0;
  return keys.map((key) => {
    const kind = reader.kindOf(key);
    const level = kind === 'group' ? 0 : inner;
    if (kind !== 'item') inner = kind === 'group' ? 1 : 0;
    return {
      key,
      kind,
      level,
      isVisible: reader.isVisible(key),
      isOpen: kind !== 'group' || reader.isOpen(key),
    };
  });
}

export interface TreeReader<Key> {
  parentOf(key: Key): Key | null;
  isVisible(key: Key): boolean;
  isOpen(key: Key): boolean;
}

/** `keys` has each node before its descendants. Hiding a node hides them too. */
export function treeOutline<Key>(keys: readonly Key[], reader: TreeReader<Key>): OutlineEntry<Key>[] {
  const ancestors: Key[] = [];
  return keys.map((key) => {
    const parent = reader.parentOf(key);
    while (ancestors.length && ancestors.at(-1) !== parent) ancestors.pop();
    const isVisible = reader.isVisible(key);
    return {
      key,
      kind: 'item',
      level: ancestors.push(key) - 1,
      isVisible,
      isOpen: isVisible && reader.isOpen(key),
    };
  });
}

/** The keys of the entries that are visible and below no closed one. */
export function shownKeys<Key>(entries: readonly OutlineEntry<Key>[]): Key[] {
  const shown: Key[] = [];
  let closedLevel = Infinity;
  for (const { key, level, isVisible, isOpen } of entries) {
    if (level > closedLevel) continue;
    closedLevel = isOpen ? Infinity : level;
    if (isVisible) shown.push(key);
  }
  return shown;
}

/** Reads and sets the selection of a widget by its items: those of its model, or else the values of its children. */
import { memberOf, settingOf, Text, type BuildContext, type Place } from '../zuml/index.js';
import type { BindHost } from './host.js';
import { isObject, originalOf } from './watching/observer.js';

/** What the choices need of a bound `model`. */
export interface ItemList<Node> {
  /** `undefined` where the widget has been given a model of the app's. */
  readonly items: readonly unknown[] | undefined;
  /** The nodes that the binder has made for the items, or `undefined` where it makes none. */
  itemNodes(): (readonly [Node, unknown])[] | undefined;
}

/** By the tag of an item, the property that says whether it is selected. A combobox's items have none. */
const FLAGS: Readonly<Record<string, string | undefined>> = {
  listitem: 'selected',
  treeitem: 'selected',
  tab: 'selected',
  navitem: 'selected',
  radio: 'checked',
  comboitem: undefined,
};

const idOf = (item: unknown) => (isObject(item) ? memberOf(item, 'id') : null);

/** Tests for one of `wanted`. An object that was read from a database again counts by its `id`. */
function matcherOf(wanted: readonly unknown[]): (item: unknown) => boolean {
  const [originals, ids] = [new Set(wanted.map(originalOf)), new Set(wanted.map(idOf))];
  ids.delete(null);
  return (item) => originals.has(originalOf(item)) || (ids.size > 0 && ids.has(idOf(item)));
}

export class Choices<Node> {
  constructor(
    private readonly host: BindHost<Node>,
    private readonly context: BuildContext<Node>,
    private readonly node: Node,
    private readonly place: Place,
    private readonly list: ItemList<Node> | undefined,
  ) {}

  get(): readonly unknown[] {
    const { host, node } = this;
    const own = host.selectionOf(node);
    if (own) return own;
    const entries = this.entries();
    const flag = this.flagOf(entries[0]?.[0]);
    if (flag) return entries.filter(([one]) => one && host.getValue(one, flag)).map(([, item]) => item);
    const index = Number(host.getValue(node, 'selectedIndex'));
    return index < 0 ? [] : entries.slice(index, index + 1).map(([, item]) => item);
  }

  set(wanted: readonly unknown[]): void {
    const { host, node, list } = this;
    const matches = matcherOf(wanted);
    // A chooser finds its items itself, and may hold some that its list lacks.
    if (this.context.host.specOf(node).properties.has('labelField'))
      return host.select(node, wanted.map(originalOf));
    if (host.selectionOf(node))
      return host.select(
        node,
        wanted.length && list?.items ? list.items.filter(matches) : wanted.map(originalOf),
      );
    const entries = this.entries();
    const flag = this.flagOf(entries[0]?.[0]);
    const isChosen = entries.map(([one, item]) => matches(item) || wanted.includes(one));
    if (!flag) return this.change(node, 'selectedIndex', isChosen.indexOf(true));
    // A tabbox always shows one of its tabs.
    if (!isChosen.includes(true) && this.context.host.specOf(node).tags.includes('tabbox')) return;
    for (const state of [true, false])
      for (const [index, [one]] of entries.entries())
        if (one && isChosen[index] === state) this.change(one, flag, state);
  }

  private change(node: Node, name: string, value: unknown): void {
    if (this.host.getValue(node, name) === value) return;
    this.host.setValue(node, settingOf(this.place, 'property', name, new Text(this.place, '')), value);
  }

  private tagOf(node: Node): string | undefined {
    return this.context.host.specOf(node).tags.find((tag) => Object.hasOwn(FLAGS, tag));
  }

  private flagOf(node: Node | undefined): string | undefined {
    return FLAGS[(node && this.tagOf(node)) ?? ''];
  }

  /** Each item with its node. Those of a selectbox have none. */
  private entries(): (readonly [Node | undefined, unknown])[] {
    const { host, list, node } = this;
    const made = list?.itemNodes();
    if (made)
      return made.flatMap(([top, item]) =>
        this.itemsIn(top)
          .map((one) => [one, item] as const)
          .slice(0, 1),
      );
    if (list?.items) return list.items.map((item) => [undefined, item]);
    const options = this.context.host.specOf(node).properties.has('items') && host.getValue(node, 'items');
    if (Array.isArray(options))
      return options.map((option) => [
        undefined,
        isObject(option) ? (memberOf(option, 'value') ?? memberOf(option, 'label')) : option,
      ]);
    return this.itemsIn(node).map((one) => {
      const value = memberOf(one, 'value');
      return [one, value === null || value === '' ? memberOf(one, 'label') : value];
    });
  }

  /** The items at or below `top`, but not those of another widget that has a selection. */
  private itemsIn(top: Node, found: Node[] = []): Node[] {
    const { host } = this;
    const { tags, events } = this.context.host.specOf(top);
    if (this.tagOf(top)) found.push(top);
    else if (
      top !== this.node &&
      (events.has('onSelect') || tags.includes('radiogroup') || tags.includes('tabpanels'))
    )
      return found;
    if (!this.tagOf(top) || tags.includes('treeitem'))
      for (let child = host.firstChild(top); child; child = host.nextSibling(child))
        this.itemsIn(child, found);
    return found;
  }
}

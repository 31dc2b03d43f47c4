/** The rules of choosing one item among many, which widgets and components share. */

/** What a `SingleChoice` needs of a list. */
export interface ChoiceList<Item> {
  itemAt(index: number): Item | null | undefined;
  /** Makes `item` the only chosen one. `null` chooses none. */
  choose(item: Item | null): void;
}

/** Chooses by index. Markup and JSON give `selectedIndex` before the items, so an index waits until its item is there. */
export class SingleChoice<Item> {
  readonly #list: ChoiceList<Item>;
  #pending: number | undefined;

  constructor(list: ChoiceList<Item>) {
    this.#list = list;
  }

  /** The index that waits for its item. */
  get pending(): number | undefined {
    return this.#pending;
  }

  /** Chooses the item at `index`, or none for a negative one. Returns false where the index has to wait. */
  chooseIndex(index: number): boolean {
    this.defer(index);
    return this.catchUp();
  }

  /** Keeps `index` for the next `catchUp`, even where it has an item already. */
  defer(index: number): void {
    this.#pending = index;
  }

  /** Call it after items have come. Returns whether a waiting index has now taken effect. */
  catchUp(): boolean {
    const index = this.#pending;
    if (index === undefined) return false;
    const item = index < 0 ? null : (this.#list.itemAt(index) ?? undefined);
    if (item === undefined) return false;
    this.#pending = undefined;
    this.#list.choose(item);
    return true;
  }

  /** Forgets the waiting index, and returns it. */
  cancel(): number | undefined {
    const index = this.#pending;
    this.#pending = undefined;
    return index;
  }
}

/** What the rule of radios needs of one. */
export interface RadioLike<Radio> {
  getName(): string;
  getRadiogroup(): { getItems(): Iterable<Radio> } | null;
}

/** The radios that cannot be checked along with `radio`: those of its group, or else those of `named` with its name. */
export function excludedRadios<Radio extends RadioLike<Radio>>(
  radio: Radio,
  named: () => Iterable<Radio>,
): Radio[] {
  const name = radio.getName();
  const isNamesake = (other: Radio) => other.getName() === name && !other.getRadiogroup();
  const all = radio.getRadiogroup()?.getItems() ?? (name ? [...named()].filter(isNamesake) : []);
  return [...all].filter((other) => other !== radio);
}

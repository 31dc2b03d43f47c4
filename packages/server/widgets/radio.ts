import type { SetOptions } from '../../catalog/index.js';
import { wrongType } from '../../protocol/index.js';
import { excludedRadios } from '../../values/index.js';
import { Component } from '../engine/component.js';
import type { Desktop } from '../engine/desktop.js';
import type { Page } from '../engine/page.js';
import { noteTreeChange } from '../engine/tree.js';
import { subtree } from '../tree/nodes.js';
import { RadioBase } from './generated/radio.generated.js';

/** What a radio needs of its group. */
export interface RadioOwner extends Component {
  isDisabled(): boolean;
  getItems(): Radio[];
  noteCheck(radio: Radio): void;
}

const isGroup = (given: unknown): given is RadioOwner =>
  given instanceof Component && given.spec.tags.includes('radiogroup');

/** By desktop, the radios that name a group or a form field. */
const namedRadios = new WeakMap<Desktop, Set<Radio>>();

/** The radios near `component` that may name a group or a form field, and so have others of their group anywhere. */
export function radiosNear({ desktop, root }: Component): Radio[] {
  return desktop
    ? [...(namedRadios.get(desktop) ?? [])]
    : subtree(root).filter((each) => each instanceof Radio);
}

export class Radio extends RadioBase {
  /** The group that it names, or else the nearest one around it. */
  override getRadiogroup(): RadioOwner | null {
    const given = this._radiogroup;
    if (given) {
      const found = typeof given === 'string' ? this.getFellowIfAny(given, true) : given;
      return isGroup(found) ? found : null;
    }
    let up = this.parent;
    while (up && !isGroup(up)) up = up.parent;
    return up;
  }

  override setRadiogroup(group: unknown, options?: SetOptions): this {
    if (group && typeof group !== 'string' && !isGroup(group))
      throw wrongType(`${this} radiogroup`, 'a radiogroup or its id', group);
    this.storeProperty('radiogroup', group || null, options);
    noteTreeChange();
    return this.joinGroup();
  }

  override setName(name: string | null, options?: SetOptions): this {
    return super.setName(name, options).joinGroup();
  }

  override getSelected(): boolean {
    return this.isChecked();
  }

  override setSelected(selected: boolean | null, options?: SetOptions): this {
    return this.setChecked(selected, options);
  }

  override setChecked(checked: boolean | null, options?: SetOptions): this {
    super.setChecked(checked, options).getRadiogroup()?.noteCheck(this);
    return this.joinGroup();
  }

  override restrictionOn(name: string): string | undefined {
    return this.getRadiogroup()?.isDisabled() ? 'in a disabled group' : super.restrictionOn(name);
  }

  override toWire(name: string, value: unknown): unknown {
    return name === 'radiogroup' && isGroup(value) ? value.uuid : super.toWire(name, value);
  }

  override onPageAttached(): void {
    this.joinGroup();
  }

  override onPageDetached({ desktop }: Page): void {
    namedRadios.get(desktop)?.delete(this);
    noteTreeChange();
  }

  /** @internal Makes it known to the other radios of its group, and unchecks them if it is checked. */
  joinGroup(): this {
    const { desktop, _name: name } = this;
    if (desktop && (name || this._radiogroup) && !namedRadios.get(desktop)?.has(this)) {
      namedRadios.set(desktop, (namedRadios.get(desktop) ?? new Set()).add(this));
      noteTreeChange();
    }
    if (!this._checked) return this;
    for (const other of excludedRadios<Radio>(this, () => radiosNear(this)))
      if (other._checked) other.setChecked(false);
    return this;
  }
}

import type { SetOptions } from '../../catalog/base.js';
import { radio } from '../../catalog/widgets/choices.js';
import {
  afterPass,
  closest,
  defineWidget,
  serverUpdateCause,
  storeProperty,
  Widget,
  widgetOfUuid,
  withSpec,
  type Attributes,
  type Callbacks,
  type Skipper,
} from '../../core/toolkit.js';
import { excludedRadios } from '../../values/index.js';
import { Checkbox } from '../buttons/checkbox.js';

/** What a radio needs of its group. */
export interface RadioOwner extends Widget {
  getName(): string;
  isDisabled(): boolean;
  getItems(): Radio[];
  /** Tells the group's listeners that the user has chosen `radio`. */
  fireChoice_(radio: Radio): void;
}

const isGroup = (widget: unknown): widget is RadioOwner =>
  widget instanceof Widget && widget.spec_.tags.includes('radiogroup');

/** The bound radios that name a group or a form field, and so may exclude radios anywhere in the page. */
export const namedRadios = /* @__PURE__ */ new Set<Radio>();

export class Radio extends withSpec(Checkbox, radio) {
  static {
    defineWidget(radio, this);
  }

  /** The group that it names, or else the nearest one around it. */
  override getRadiogroup(): RadioOwner | null {
    const given = this._radiogroup;
    if (!given) return closest(this.parent, isGroup);
    const found = typeof given === 'string' ? (widgetOfUuid(given) ?? this.$f(given, true)) : given;
    return isGroup(found) ? found : null;
  }

  override getSelected(): boolean {
    return this.isChecked();
  }

  override isSelected(): boolean {
    return this.isChecked();
  }

  override setSelected(selected: boolean | null, options?: SetOptions): this {
    return this.setChecked(selected, options);
  }

  override isDisabled(): boolean {
    return this._disabled || !!this.getRadiogroup()?.isDisabled();
  }

  /** The other radios that cannot be checked along with it: those of its group, or else of its name. */
  rivals_(): Radio[] {
    return excludedRadios<Radio>(this, () =>
      [...namedRadios].filter(({ desktop }) => desktop === this.desktop),
    );
  }

  override setChecked(checked: boolean | null, options?: SetOptions): this {
    // The user's newer choice is about to reach the server, and will win there.
    const isOutdated = (other: Radio) => this.desktop?.channel.queue.hasUnsent(other, 'checked');
    if (checked && serverUpdateCause(this) && this.rivals_().some(isOutdated)) return this;
    storeProperty(this, 'checked', checked, options);
    this.uncheckRivals_();
    return this;
  }

  uncheckRivals_(): void {
    if (this.isChecked()) for (const other of this.rivals_()) if (other.isChecked()) other.setChecked(false);
  }

  /** What a form and a request's `values` report for its group. */
  choiceValue_(): unknown {
    return this.getValue() ?? this.getLabel();
  }

  /** The shared name also gives the group the browser's arrow keys and one tab stop. */
  override inputAttrs_(): Attributes {
    const group = this.getRadiogroup();
    return {
      ...super.inputAttrs_(),
      type: 'radio',
      role: null,
      name: group ? group.getName() || group.uuid : this.getName(),
      value: String(this.choiceValue_()) || true,
    };
  }

  override afterPaint_(): void {
    super.afterPaint_();
    namedRadios[this._radiogroup || this.getName() ? 'add' : 'delete'](this);
    if (this.isChecked()) afterPass(() => this.uncheckRivals_());
  }

  override toggle_(): void {
    this.enterState_('checked');
  }

  override fireOnCheck_(checked: boolean): void {
    if (!this.fire('onCheck', { checked }).stopped && checked) this.getRadiogroup()?.fireChoice_(this);
  }

  override unbind_(skipper?: Skipper | null, after?: Callbacks): void {
    namedRadios.delete(this);
    super.unbind_(skipper, after);
  }
}

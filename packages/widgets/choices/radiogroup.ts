import type { SetOptions } from '../../catalog/base.js';
import { radiogroup } from '../../catalog/widgets/choices.js';
import {
  afterPass,
  defineWidget,
  descendantsOf,
  html,
  nodeOf,
  partOf,
  slot,
  storeProperty,
  withSpec,
  type Markup,
} from '../../core/toolkit.js';
import { SingleChoice } from '../../values/index.js';
import { ZulWidget } from '../base/zul-widget.js';
import { Radio, namedRadios } from './radio.js';

const byPlace = (one: Radio, other: Radio) =>
  nodeOf(one).compareDocumentPosition(nodeOf(other)) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

const choiceOf = partOf(
  (group: Radiogroup) =>
    new SingleChoice<Radio>({
      itemAt: (index) => group.getItemAtIndex(index),
      choose: (chosen) => group.getItems().forEach((radio) => radio.setChecked(radio === chosen)),
    }),
);

/** The choice lives in the radios. */
export class Radiogroup extends withSpec(ZulWidget, radiogroup) {
  static {
    defineWidget(radiogroup, this);
  }

  /** Its radios at any depth, and then those elsewhere that name it. */
  getItems(): Radio[] {
    const inner = [...descendantsOf(this)].filter((each) => each instanceof Radio);
    const isOwn = (radio: Radio) => radio.getRadiogroup() === this;
    const outer = [...namedRadios].filter((radio) => radio._radiogroup && isOwn(radio));
    return [...new Set([...inner.filter(isOwn), ...outer.sort(byPlace)])];
  }

  getItemCount(): number {
    return this.getItems().length;
  }

  getItemAtIndex(index: number): Radio | null {
    return this.getItems()[index] ?? null;
  }

  appendItem(label: string, value?: unknown): Radio {
    const radio = new Radio({ label, value });
    this.appendChild(radio);
    return radio;
  }

  removeItemAt(index: number): Radio | null {
    const radio = this.getItemAtIndex(index);
    radio?.detach();
    return radio;
  }

  getSelectedItem(): Radio | null {
    return this.getItems().find((radio) => radio.isChecked()) ?? null;
  }

  setSelectedItem(radio: Radio | null): this {
    return this.setSelectedIndex(radio ? this.getItems().indexOf(radio) : -1);
  }

  override getSelectedIndex(): number {
    return this.getItems().findIndex((radio) => radio.isChecked());
  }

  override setSelectedIndex(index: number | null, options?: SetOptions): this {
    storeProperty(this, 'selectedIndex', index, options);
    const choice = choiceOf(this);
    if (!choice.chooseIndex(this._selectedIndex)) this.getSelectedItem()?.setChecked(false);
    this._selectedIndex = -1;
    return this;
  }

  /** Applies an index that came before its radio, unless a radio has been checked since. */
  catchUp_(): void {
    const choice = choiceOf(this);
    if (choice.pending !== undefined && !choice.catchUp() && this.getSelectedItem()) choice.cancel();
  }

  override onChildAdded_(): void {
    this.catchUp_();
  }

  override afterCompose_(): void {
    this.getItems()
      .findLast((radio) => radio.isChecked())
      ?.uncheckRivals_();
  }

  fireChoice_(reference: Radio): void {
    const value = reference.choiceValue_();
    this.fire('onCheck', { checked: true, selectedIndex: this.getSelectedIndex(), value, reference });
  }

  override formValue_(): unknown {
    return this.getSelectedItem()?.choiceValue_() ?? null;
  }

  override focus_(): boolean {
    return this.getSelectedItem()?.focus_() || super.focus_();
  }

  override states_() {
    return [this.getOrient(), this.isDisabled() && 'disabled'];
  }

  override draw_(): Markup {
    return html`<span${this.rootAttrs_({ role: 'radiogroup' })}>${slot()}</span>`;
  }

  /** Radios draw its name and state, and those elsewhere may have been drawn before it existed. */
  override afterPaint_(): void {
    afterPass(() => {
      for (const radio of this.getItems()) radio.repaint_();
      this.catchUp_();
    });
  }
}

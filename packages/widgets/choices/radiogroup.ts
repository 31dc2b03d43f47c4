import type { SetOptions } from '../../catalog/base.js';
import { radiogroup } from '../../catalog/widgets/choices.js';
import {
  afterPass,
  defineWidget,
  descendantsOf,
  html,
  slot,
  storeProperty,
  withSpec,
  type Markup,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { Radio, scatteredRadios } from './radio.js';

const byPlace = (one: Radio, other: Radio) =>
  one.$n()!.compareDocumentPosition(other.$n()!) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** The choice lives in the radios. `_selectedIndex` only holds one whose radio has yet to arrive. */
export class Radiogroup extends withSpec(ZulWidget, radiogroup) {
  static {
    defineWidget(radiogroup, this);
  }

  /** Its radios at any depth, and then those elsewhere that name it. */
  getItems(): Radio[] {
    const inner = [...descendantsOf(this)].filter((each) => each instanceof Radio);
    const isOwn = (radio: Radio) => radio.getRadiogroup() === this;
    const outer = [...scatteredRadios].filter((radio) => radio._radiogroup && isOwn(radio));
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
    return this.setSelectedIndex(this.getItems().indexOf(radio!));
  }

  override getSelectedIndex(): number {
    return this.getItems().findIndex((radio) => radio.isChecked());
  }

  override setSelectedIndex(index: number | null, options?: SetOptions): this {
    storeProperty(this, 'selectedIndex', index, options);
    // Not `_selectedIndex`, which a repaint has already handed on to its radio.
    this.getItems().forEach((radio, at) => radio.setChecked(at === Number(index ?? -1)));
    if (this.getSelectedItem()) this._selectedIndex = -1;
    return this;
  }

  /** Applies an index that came before its radio. */
  catchUp_(): void {
    if (this._selectedIndex >= 0) this.getItemAtIndex(this._selectedIndex)?.setChecked(true);
    if (this.getSelectedItem()) this._selectedIndex = -1;
  }

  override onChildAdded_(): void {
    if (this._selectedIndex >= 0) this.catchUp_();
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

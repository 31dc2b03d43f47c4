import type { SetOptions } from '../../catalog/base.js';
import { selectbox } from '../../catalog/widgets/choices.js';
import {
  attributes,
  defineWidget,
  html,
  nodeOf,
  storeProperty,
  withSpec,
  type Callbacks,
  type Desktop,
  type Markup,
  type Omitted,
  type Skipper,
} from '../../core/toolkit.js';
import { readOptions } from '../../values/index.js';
import { ZulWidget } from '../base/zul-widget.js';
import { restoreOnReset } from '../inputs/form-reset.js';

export class Selectbox extends withSpec(ZulWidget, selectbox) {
  static {
    defineWidget(selectbox, this);
  }

  override setItems(items: unknown, options?: SetOptions): this {
    readOptions(items);
    // The same list may have been changed in place.
    return storeProperty(this, 'items', items, { ...options, force: true });
  }

  override formValue_(): unknown {
    return readOptions(this.getItems())[this.getSelectedIndex()]?.value ?? null;
  }

  override states_() {
    return [this.isDisabled() && 'disabled'];
  }

  override domClass_(no?: Omitted): string {
    return no?.zclass || this._zclass ? super.domClass_(no) : `z-field ${super.domClass_(no)}`;
  }

  override draw_(): Markup {
    const options = readOptions(this.getItems()).map(({ label, value, disabled }, index) => {
      const selected = index === this.getSelectedIndex();
      return html`<option value="${String(value)}"${attributes({ disabled, selected })}>${label}</option>`;
    });
    return html`<select${this.rootAttrs_({ name: this.getName(), disabled: this.isDisabled() })}>${options}</select>`;
  }

  override afterPaint_(): void {
    nodeOf<HTMLSelectElement>(this).selectedIndex = this.getSelectedIndex();
  }

  override doInput_(): void {
    this.choose_(nodeOf<HTMLSelectElement>(this).selectedIndex);
  }

  choose_(selectedIndex: number): void {
    if (selectedIndex === this.getSelectedIndex()) return;
    this.setSelectedIndex(selectedIndex);
    this.fire('onSelect', { selectedIndex, value: this.formValue_() });
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    restoreOnReset(this, this.getSelectedIndex(), (first) => {
      this.choose_(first);
      // The browser then selects the first option where none is to be.
      setTimeout(() => this.repaint_());
    });
  }
}

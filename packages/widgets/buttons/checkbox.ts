import { checkbox } from '../../catalog/widgets/buttons.js';
import {
  builtIn,
  described,
  html,
  type Attributes,
  type Markup,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { LabelImageWidget } from '../base/label-image-widget.js';
import { autodisable } from './autodisable.js';

export class Checkbox extends described(LabelImageWidget, checkbox) {
  static {
    builtIn(this);
  }

  getState(): 'checked' | 'unchecked' | 'indeterminate' {
    return this.isIndeterminate() ? 'indeterminate' : this.isChecked() ? 'checked' : 'unchecked';
  }

  override states_() {
    const state = this.isIndeterminate() ? 'indeterminate' : this.isChecked() ? 'on' : 'off';
    const mold = this.getMold();
    return [
      mold,
      state,
      mold !== 'default' && `${mold}-${state}`,
      this.isChecked() && 'checked',
      this.isDisabled() && 'disabled',
    ];
  }

  /** The attributes of the `<input>`. */
  inputAttrs_(): Attributes {
    return {
      type: 'checkbox',
      role: this.getMold() === 'switch' && 'switch',
      name: this.getName(),
      value: this.getValue() != null && (String(this.getValue()) || true),
      checked: this.isChecked(),
      disabled: this.isDisabled(),
    };
  }

  override draw_(): Markup {
    return html`<span${this.rootAttrs_({}, { control: true })}>
      <input${this.partAttrs_('real', 'input')}${this.controlAttrs_(this.inputAttrs_())}>
      <label${this.partAttrs_('cnt', 'content')} for="${this.uuid}-real">${this.content_()}</label>
    </span>`;
  }

  override afterPaint_(): void {
    Object.assign(this.$n('real') ?? {}, {
      checked: this.isChecked(),
      indeterminate: this.isIndeterminate(),
    });
  }

  /** Takes the next state for the user, and fires `onCheck`. */
  toggle_(): void {
    const indeterminate = this.getMold() === 'tristate' && this.getState() === 'unchecked';
    const checked = !indeterminate && this.getState() !== 'checked';
    this.setIndeterminate(indeterminate);
    this.setChecked(checked);
    this.fire('onCheck', { checked, indeterminate });
  }

  override doClick_(event: WidgetPointerEvent): void {
    // The browser follows a click on the label with one on the input.
    if (this.isDisabled() || this.$n('cnt')?.contains(event.domTarget)) return;
    if (event.domTarget === this.$n('real')) {
      this.toggle_();
      autodisable(this, this.getAutodisable());
    }
    super.doClick_(event);
    // To cancel the click would undo in the DOM what `onCheck` has reported.
    event.stop({ dom: true, revoke: true });
  }
}

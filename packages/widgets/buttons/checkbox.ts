import { checkbox } from '../../catalog/widgets/buttons.js';
import {
  attributes,
  defineWidget,
  html,
  raw,
  withSpec,
  type Attributes,
  type Callbacks,
  type Desktop,
  type Markup,
  type Skipper,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { LabelImageWidget } from '../base/label-image-widget.js';
import { restoreOnReset } from '../inputs/form-reset.js';
import { autodisable } from './autodisable.js';

type State = 'checked' | 'unchecked' | 'indeterminate';

export class Checkbox extends withSpec(LabelImageWidget, checkbox) {
  static {
    defineWidget(checkbox, this);
  }

  getState(): State {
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

  /** `inputAttrs_` as text. */
  contentAttrs_(): string {
    return attributes(this.inputAttrs_()).text;
  }

  override draw_(): Markup {
    return html`<span${this.rootAttrs_({}, { control: true })}>
      <input${this.partAttrs_('real', 'input')}${this.controlAttrs_()}${raw(this.contentAttrs_())}>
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
    const state = this.getState();
    if (state === 'checked') this.enterState_('unchecked');
    else
      this.enterState_(state === 'unchecked' && this.getMold() === 'tristate' ? 'indeterminate' : 'checked');
  }

  enterState_(state: State): void {
    if (state === this.getState()) return;
    const [checked, indeterminate] = [state === 'checked', state === 'indeterminate'];
    this.setIndeterminate(indeterminate);
    this.setChecked(checked);
    this.fireOnCheck_(checked);
  }

  fireOnCheck_(checked: boolean): void {
    this.fire('onCheck', { checked, indeterminate: this.isIndeterminate() });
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

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    restoreOnReset(this, this.getState(), (first) => this.enterState_(first));
  }
}

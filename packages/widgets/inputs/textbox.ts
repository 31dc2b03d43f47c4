import { textbox } from '../../catalog/widgets/inputs.js';
import {
  defineWidget,
  html,
  raw,
  withSpec,
  type Attributes,
  type Markup,
  type WidgetKeyEvent,
} from '../../core/toolkit.js';
import { InputWidget } from './input-widget.js';

export class Textbox extends withSpec(InputWidget, textbox) {
  /** Escape was the last key, so Tab leaves even a `tabbable` field. */
  declare isEscaped_: boolean | undefined;

  static {
    defineWidget(textbox, this);
  }

  /** More than one row makes it multiline too. */
  override isMultiline(): boolean {
    return this._multiline || this.getRows() > 1;
  }

  override inputAttrs_(): Attributes {
    const own = this.isMultiline()
      ? { size: null, cols: this.getCols() || null, rows: this.getRows() }
      : { type: this.getType() };
    return { ...super.inputAttrs_(), ...own };
  }

  override draw_(): Markup {
    return this.isMultiline()
      ? html`<textarea${this.rootAttrs_()}${raw(this.textAttrs_())}></textarea>`
      : super.draw_();
  }

  override usesEnter_(event: WidgetKeyEvent): boolean {
    return this.isMultiline() && !(this.isSubmitByEnter() && !event.shiftKey);
  }

  /**
   * Empties the box and fires `onSend` with its text, unless that is blank or not valid. No server has to empty it
   * later, when the user may have typed on.
   */
  send(): void {
    const value = this.getText();
    const isCutOff = this.inServer && this.desktop?.channel.signal.aborted;
    if (isCutOff || this.isDisabled() || this.isReadonly() || !this.updateChange_() || !value.trim()) return;
    this.setValue('');
    this.fire('onSend', { value });
  }

  override afterKeyDown_(event: WidgetKeyEvent): void {
    if (event.key === 'Enter' && !this.usesEnter_(event) && this.isListen('onSend')) {
      this.send();
      return event.stop();
    }
    const typesTab =
      event.key === 'Tab' && this.isTabbable() && !event.shiftKey && !this.isEscaped_ && !this.isReadonly();
    this.isEscaped_ = event.key === 'Escape';
    if (!typesTab) return super.afterKeyDown_(event);
    this.typeText_('\t');
    event.stop();
  }
}

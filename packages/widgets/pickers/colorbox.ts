import type { SetOptions } from '../../catalog/base.js';
import { colorbox } from '../../catalog/widgets/pickers.js';
import {
  attributes,
  defineWidget,
  html,
  nodeOf,
  storeProperty,
  withSpec,
  type Attributes,
  type Callbacks,
  type Desktop,
  type Markup,
  type Skipper,
  type WidgetDomEvent,
} from '../../core/toolkit.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { colorOf, parseColor } from '../../values/picked-values.js';
import { fieldWithButtons } from '../inputs/field-buttons.js';
import { inputOf } from '../inputs/input-node.js';
import { InputWidget } from '../inputs/input-widget.js';

/** A colour that is typed, or picked in the browser's own dialog. */
export class Colorbox extends withSpec(InputWidget, colorbox) {
  static {
    defineWidget(colorbox, this);
  }

  override setValue(value: string | null, options?: SetOptions): this {
    return storeProperty(this, 'value', colorOf(value), options);
  }
  override getColor(): string {
    return this.getValue();
  }
  override setColor(color: string | null): this {
    return this.setValue(color);
  }

  override coerceFromString_(text: string): unknown {
    return parseColor(text) ?? { error: optionalMessage('color.invalid', '#3b5bdb') };
  }

  override inputAttrs_(): Attributes {
    return { autocomplete: 'off', spellcheck: 'false', ...super.inputAttrs_() };
  }

  override draw_(): Markup {
    const own = attributes({
      disabled: this.isDisabled() || this.isReadonly(),
      'aria-label': optionalMessage('color.choose'),
    });
    return fieldWithButtons(this, html`<input type="color"${this.partAttrs_('swatch', 'swatch')}${own}>`);
  }

  override showValue_(): void {
    super.showValue_();
    this.showSwatch_();
  }

  showSwatch_(): void {
    const [swatch, color] = [this.$n<HTMLInputElement>('swatch'), parseColor(this.getText())];
    swatch?.toggleAttribute('data-empty', !color);
    if (swatch) swatch.value = color || '#000000';
  }

  override doInput_(event?: WidgetDomEvent): void {
    const swatch = nodeOf<HTMLInputElement>(this, 'swatch');
    if (event?.domTarget === swatch) inputOf(this).value = swatch.value;
    this.showSwatch_();
    super.doInput_(event);
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    nodeOf(this, 'swatch').addEventListener('change', () => this.updateChange_());
  }
}

import { chosenbox } from '../../catalog/widgets/choosers.js';
import {
  attributes,
  defineWidget,
  html,
  withSpec,
  type Content,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { changeOpen } from '../behaviour/field-popup.js';
import { logicalKey } from '../behaviour/roving-focus.js';
import { folded, type Choice } from './choice.js';
import { ChooserWidget, hasValueOf } from './chooser-widget.js';

const hasLabel = (text: string) => (choice: Choice) => folded(choice.label) === folded(text);

/** Shows the chosen items as tags. */
export class Chosenbox extends withSpec(ChooserWidget, chosenbox) {
  /** The last offer to add a text. It stays the same object while the text does, so that the cursor can be on it. */
  declare offer_: Choice | undefined;

  static {
    defineWidget(chosenbox, this);
  }

  override takesSeveral_(): boolean {
    return true;
  }

  override options_(): Choice[] {
    const selection = this.selection_();
    const options = super.options_().filter((choice) => !selection.some(hasValueOf(choice)));
    const offer = this.offerFor_(this.search_.text.trim());
    return offer ? [...options, offer] : options;
  }

  /** A text that the user may add is taken as it is typed, and not as the start of an item. */
  override active_(options = this.options_()): Choice | undefined {
    const last = options.at(-1);
    return this.cursor_ ?? (last?.isNew ? last : super.active_(options));
  }

  offerFor_(text: string): Choice | undefined {
    if (!text || !this.isCreatable() || [...this.choices_(), ...this.selection_()].some(hasLabel(text)))
      return undefined;
    if (this.offer_?.label !== text) this.offer_ = { item: text, label: text, value: text, isNew: true };
    return this.offer_;
  }

  override choose_(choice: Choice): void {
    this.add_(choice);
    changeOpen(this, false);
  }

  add_(choice: Choice): void {
    const selection = this.selection_();
    if (choice.isNew && this.isListen('onSearch')) this.fire('onSearch', { value: choice.label });
    else if (!selection.some(hasValueOf(choice))) this.select_([...selection, choice]);
  }

  remove_(index: number): void {
    this.select_(this.selection_().filter((_, at) => at !== index));
  }

  override inputText_(): string {
    return this.search_.text;
  }

  override placeholder_(): string {
    return this.selection_().length ? '' : this.getEmptyMessage() || this.getPlaceholder();
  }

  override drawOption_({ label, isNew }: Choice): Content {
    if (!isNew) return label;
    return this.getCreateMessage().replaceAll('{0}', () => label) || optionalMessage('choose.create', label);
  }

  override drawTags_(): Content {
    const tags = this.selection_().map(
      ({ label }, index) => html`<span class="${this.$s('item')}" data-tag="${index}">
        <span class="${this.$s('item-content')}">${label}</span>
        ${!this.isDisabled() && html`<button type="button" class="z-tool z-tool-close ${this.$s('delete')}" tabindex="-1" aria-label="${optionalMessage('choose.remove', label)}"></button>`}
      </span>`,
    );
    return html`<span id="${this.uuid}-tags" class="${this.$s('tags')}" aria-live="polite" aria-relevant="all"${attributes({ 'aria-disabled': this.isDisabled() && 'true' })}>${tags}</span>`;
  }

  /** A separator ends a tag, also in pasted text. What names no item stays in the input. */
  override doInput_(): void {
    const input = this.getInputNode();
    const separators = [...this.getSeparator()];
    const texts = separators.reduce(
      (parts, mark) => parts.flatMap((part) => part.split(mark)),
      [input.value],
    );
    if (texts.length === 1) return super.doInput_();
    const rest = texts.splice(-1);
    const unknown = texts.filter((each) => {
      const text = each.trim();
      const choice = this.choices_().find(hasLabel(text)) ?? this.offerFor_(text);
      if (choice && !choice.disabled) this.add_(choice);
      return text && !this.isCreatable() && (!choice || choice.disabled);
    });
    input.value = [...unknown, ...rest].join(separators[0]).trimStart();
    super.doInput_();
  }

  override doClick_(event: WidgetPointerEvent): void {
    const index = Number(event.domTarget.closest<HTMLElement>('[data-tag]')?.dataset.tag);
    const choice = this.selection_()[index];
    if (!choice || this.isDisabled()) return super.doClick_(event);
    this.getInputNode().focus();
    if (event.domTarget.closest('button')) this.remove_(index);
    else this.fire('onItemClick', { value: choice.value });
  }

  /** From the empty input, the arrows go along the tags' buttons. */
  override takeKey_(event: WidgetKeyEvent): boolean {
    const input = this.getInputNode();
    const stops = [...(this.$n('tags')?.querySelectorAll('button') ?? []), input];
    const at = stops.findIndex((stop) => stop === event.domTarget);
    const [key, isOnTag] = [logicalKey(event), event.domTarget !== input];
    if (!isOnTag && input.value) return super.takeKey_(event);
    if (key === 'ArrowLeft' || key === 'ArrowRight') stops[at + (key === 'ArrowLeft' ? -1 : 1)]?.focus();
    else if (stops.length > 1 && (key === 'Backspace' || (isOnTag && key === 'Delete'))) {
      input.focus();
      this.remove_(isOnTag ? at : at - 1);
    } else return isOnTag ? false : super.takeKey_(event);
    return true;
  }
}

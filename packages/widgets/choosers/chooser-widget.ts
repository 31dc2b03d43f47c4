import type { SetOptions } from '../../catalog/base.js';
import { chooserWidget } from '../../catalog/widgets/choosers.js';
import {
  activeElement,
  attributes,
  defineWidget,
  html,
  isComposing,
  nodeOf,
  relatedNode,
  report,
  storeProperty,
  withSpec,
  type Callbacks,
  type Content,
  type Desktop,
  type Markup,
  type Skipper,
  type WidgetDomEvent,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { wrongType } from '../../protocol/index.js';
import { isSearchSource, listOf } from '../../values/choices.js';
import { message, parseConstraint } from '../../values/index.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { ZulWidget } from '../base/zul-widget.js';
import { changeOpen, syncPopup } from '../behaviour/field-popup.js';
import { itemForKey } from '../behaviour/roving-focus.js';
import { errorboxId, showErrorbox } from '../inputs/errorbox.js';
import { restoreOnReset } from '../inputs/form-reset.js';
import { choiceOf, folded, type Choice } from './choice.js';
import { Search } from './search.js';

/** The most options in the page. Typing finds the others. */
const MOST_OPTIONS = 200;

/** A field that chooses among the items of a model. The focus stays in its input, which points at an option. */
export class ChooserWidget extends withSpec(ZulWidget, chooserWidget) {
  declare search_: Search;
  /** The model's items, or those that its source last found. */
  declare items_: readonly unknown[];
  declare knownChoices_: Choice[] | undefined;
  /** What the user last chose, which keeps its labels when a search no longer finds it. */
  declare picked_: readonly Choice[];
  /** The option that the keys are on, unless that is the best match. */
  declare cursor_: Choice | undefined;
  /** The options as they were last drawn. */
  declare drawnOptions_: Choice[];

  static {
    defineWidget(chooserWidget, this);
  }

  override $init(...args: Parameters<ZulWidget['$init']>): void {
    Object.assign(this, { items_: [], picked_: [], drawnOptions_: [] });
    this.search_ = new Search((text) => this.lookUp_(text));
    super.$init(...args);
  }

  // ---- Items and selection

  override setModel(model: unknown): this {
    const isSource = isSearchSource(model);
    if (model != null && !isSource && !Array.isArray(model))
      throw wrongType(`${this.widgetName}.model`, 'a list, or a source with getSubModel(text)', model);
    this._model = model ?? null;
    this.showItems_(isSource ? [] : listOf(model, 'model'));
    if (isSource && this.isOpen()) this.search_.runNow();
    return this;
  }

  showItems_(items: readonly unknown[]): void {
    if (this.desktop) this.picked_ = this.selection_();
    this.items_ = items;
    this.knownChoices_ = this.cursor_ = undefined;
    this.search_.noteArrival();
    this.repaint_();
  }

  override afterCompose_(): void {
    // A wrong item is an error of the mount.
    this.selection_();
    this.choices_();
  }

  choices_(): Choice[] {
    return (this.knownChoices_ ??= this.items_.map((item) => choiceOf(item, this.getLabelField())));
  }

  /** The choices that can be selected. */
  candidates_(): Choice[] {
    return this.choices_();
  }

  selection_(): Choice[] {
    const given = listOf(this._selectedObjects, 'selectedObjects');
    const known = given.length ? [...this.picked_, ...this.candidates_()] : [];
    return given.map((item) => {
      const same = known.find((choice) => choice.item === item);
      if (same) return same;
      const own = choiceOf(item, this.getLabelField());
      return this.candidates_().find(hasValueOf(own)) ?? known.find(hasValueOf(own)) ?? own;
    });
  }

  override getSelectedObjects(): unknown[] {
    return this.selection_().map(({ item }) => item);
  }

  override setSelectedObjects(items: unknown): this {
    this._selectedObjects = listOf(items, `${this.widgetName}.selectedObjects`);
    if (this.desktop && this.selection_().length) this.setErrorMessage('');
    this.propertyChanged_('selectedObjects');
    return this;
  }

  /** Selects for the user. */
  select_(choices: readonly Choice[]): void {
    const selectedObjects = choices.map(({ item }) => item);
    this.picked_ = choices;
    this.setSelectedObjects(selectedObjects).validate();
    this.fire('onSelect', { value: choices.map(({ value }) => value) });
  }

  /** The user has chosen an option. */
  choose_(choice: Choice): void {
    this.select_([choice]);
    changeOpen(this, false);
  }

  takesSeveral_(): boolean {
    return false;
  }

  override formValue_(): unknown {
    const values = this.selection_().map(({ value }) => value);
    return this.takesSeveral_() ? values : (values[0] ?? null);
  }

  // ---- Errors

  override setConstraint(constraint: string | null, options?: SetOptions): this {
    parseConstraint(constraint ?? '');
    return storeProperty(this, 'constraint', constraint, options);
  }

  validate_(): string | undefined {
    return parseConstraint(this.getConstraint()).check(this.selectionText_());
  }

  /** Shows what is wrong with the selection, as leaving the field does. Returns whether it is valid. */
  validate(): boolean {
    return this.isDisabled() || !this.setErrorMessage(this.validate_() ?? '').getErrorMessage();
  }

  override propertyChanged_(name: string): void {
    if (name === 'errorMessage') showErrorbox(this, this.getErrorMessage());
    if (name === 'labelField') this.knownChoices_ = undefined;
    if (name === 'open') {
      this.cursor_ = undefined;
      if (!this.isOpen()) this.search_.reset();
      else if (!this.search_.text && isSearchSource(this._model)) this.search_.runNow();
    }
    super.propertyChanged_(name);
  }

  // ---- Searching

  searchesElsewhere_(): boolean {
    return this.isRemoteSearch() || isSearchSource(this._model);
  }

  async lookUp_(text: string): Promise<void> {
    const source = this._model;
    if (!this.desktop) return;
    this.fire('onSearching', { value: text }, { toServer: this.isRemoteSearch(), ignorable: true });
    if (!isSearchSource(source) || !this.isOpen()) return;
    const isCurrent = () => source === this._model && text === this.search_.text;
    try {
      const items = [...(await source.getSubModel(text, -1))];
      if (isCurrent()) this.showItems_(items);
    } catch (error) {
      if (isCurrent()) this.showItems_([]);
      report(error);
    }
  }

  optionText_(choice: Choice): string {
    return choice.label;
  }

  /** The options among which the arrow keys move. */
  options_(): Choice[] {
    const words = this.searchesElsewhere_() ? [] : folded(this.search_.text).split(' ').filter(Boolean);
    return this.candidates_().filter((choice) =>
      words.every((word) => folded(this.optionText_(choice)).includes(word)),
    );
  }

  /** While a search is under way, the options are those of an earlier text, and Enter must not take one of them. */
  active_(options = this.options_()): Choice | undefined {
    const { text, isPending } = this.search_;
    if (this.cursor_ || !text || isPending) return this.cursor_;
    const enabled = options.filter(({ disabled }) => !disabled);
    return enabled.find(({ label }) => folded(label) === folded(text.trim())) ?? enabled[0];
  }

  // ---- Drawing

  selectionText_(): string {
    return this.selection_()
      .map((choice) => this.optionText_(choice))
      .join(', ');
  }

  inputText_(): string {
    return this.isOpen() ? this.search_.text : this.selectionText_();
  }

  placeholder_(): string {
    return this.selectionText_() || this.getPlaceholder();
  }

  override states_() {
    return [
      this.isDisabled() && 'disabled',
      this.isInplace() && 'inplace',
      this.isOpen() && 'open',
      this.getErrorMessage() && 'invalid',
    ];
  }

  override domClass_(...args: Parameters<ZulWidget['domClass_']>): string {
    return `z-field z-chooser ${super.domClass_(...args)}`;
  }

  drawOptions_(
    options: readonly Choice[],
    active: Choice | undefined,
    selected = this.selection_(),
  ): Content {
    return options.map((choice) => {
      const index = this.drawnOptions_.push(choice) - 1;
      const isActive = choice === active;
      const own = attributes({
        id: `${this.uuid}-option${index}`,
        class: `z-option ${this.$s('option')}${isActive ? ' z-option-active' : ''}`,
        'data-option': index,
        'aria-selected': String(selected.some(hasValueOf(choice))),
        'aria-disabled': choice.disabled && 'true',
      });
      return html`<span role="option"${own}>${this.drawOption_(choice)}</span>`;
    });
  }

  drawOption_(choice: Choice): Content {
    return this.optionText_(choice);
  }

  drawList_(options: readonly Choice[], active: Choice | undefined): Content {
    return this.drawOptions_(options.slice(0, MOST_OPTIONS), active);
  }

  /** What stands before the input. */
  drawTags_(): Content {
    return '';
  }

  noteFor_(options: readonly Choice[]): string {
    const { text, isPending } = this.search_;
    if (options.length)
      return options.length > this.drawnOptions_.length ? optionalMessage('choose.narrow') : '';
    if (isPending) return message('loading');
    if (!text && this.searchesElsewhere_()) return optionalMessage('choose.narrow');
    return this.getNoResultsText().replaceAll('{0}', () => text) || message('noResults');
  }

  override draw_(): Markup {
    const [isOpen, disabled, selection] = [this.isOpen(), this.isDisabled(), this.selection_()];
    const options = isOpen ? this.options_() : [];
    const active = isOpen ? this.active_(options) : undefined;
    this.drawnOptions_ = [];
    const list = this.drawList_(options, active);
    const activeIndex = active ? this.drawnOptions_.indexOf(active) : -1;
    const error = this.getErrorMessage();
    const input = this.controlAttrs_({
      role: 'combobox',
      autocomplete: 'off',
      disabled,
      placeholder: this.placeholder_(),
      'aria-autocomplete': 'list',
      'aria-expanded': String(isOpen),
      'aria-controls': `${this.uuid}-list`,
      'aria-activedescendant': activeIndex >= 0 && `${this.uuid}-option${activeIndex}`,
      'aria-required': parseConstraint(this.getConstraint()).required && 'true',
      'aria-invalid': error && 'true',
      'aria-describedby': error && errorboxId(this),
    });
    const button = (name: string, label: string) =>
      html`<button type="button" id="${this.uuid}-${name}" class="z-field-button z-chooser-${name}" tabindex="-1" aria-label="${label}"${attributes({ disabled })}><i class="z-field-icon"></i></button>`;
    const fields = selection.map(
      ({ value }) =>
        html`<input type="hidden"${attributes({ name: this.getName(), value: String(value), disabled })}>`,
    );
    const listAttrs = attributes({
      hidden: !options.length,
      'aria-multiselectable': this.takesSeveral_() && 'true',
      'aria-label': this.getPlaceholder() || message('openList'),
    });
    return html`<span${this.rootAttrs_(undefined, { control: true })}>
      <span class="z-chooser-body">${this.drawTags_()}<input id="${this.uuid}-real" class="z-field-input ${this.$s('input')}"${input}></span>
      ${selection.length > 0 && !disabled && button('clear', optionalMessage('edit.clear'))}
      ${button('btn', message('openList'))}
      <span id="${this.uuid}-fields" hidden>${this.getName() && fields}</span>
      <span id="${this.uuid}-pp" class="z-floating z-chooser-popup ${this.$s('popup')}">
        <span id="${this.uuid}-list" class="z-chooser-list" role="listbox"${listAttrs}>${list}</span>
        <span class="z-chooser-note" role="status">${isOpen && this.noteFor_(options)}</span>
      </span>
    </span>`;
  }

  getInputNode(): HTMLInputElement {
    return nodeOf(this, 'real');
  }

  override afterPaint_(): void {
    const [input, text] = [this.getInputNode(), this.inputText_()];
    if (input.value !== text) {
      input.value = text;
      // The next key then starts a search.
      if (activeElement() === input) input.select();
    }
    input.setCustomValidity(this.getErrorMessage() || (this.getName() && this.validate_()) || '');
    syncPopup(this);
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    restoreOnReset(this, this.selection_(), (first) => {
      this.select_(first);
      this.setErrorMessage('');
      this.getInputNode().defaultValue = this.inputText_();
    });
  }

  // ---- Events

  override doInput_(): void {
    const { value } = this.getInputNode();
    if (!value && !this.isOpen() && this.inputText_()) return this.select_([]);
    this.search_.type(value, this.searchesElsewhere_());
    this.cursor_ = undefined;
    changeOpen(this, true);
    this.repaint_();
  }

  override doMouseDown_(event: WidgetPointerEvent): void {
    if (event.domTarget !== this.getInputNode()) event.domEvent.preventDefault();
    super.doMouseDown_(event);
  }

  override doClick_(event: WidgetPointerEvent): void {
    const { domTarget } = event;
    const isOn = (name: string) => this.$n(name)?.contains(domTarget);
    if (this.isDisabled()) return;
    const choice =
      this.drawnOptions_[Number(domTarget.closest<HTMLElement>('[data-option]')?.dataset.option)];
    this.getInputNode().focus();
    if (choice && !choice.disabled) this.choose_(choice);
    else if (isOn('clear')) this.select_([]);
    else if (isOn('btn')) changeOpen(this, !this.isOpen());
    else if (!isOn('pp')) changeOpen(this, true);
    super.doClick_(event);
  }

  /** Acts on a key, and returns whether that uses it up. */
  takeKey_(event: WidgetKeyEvent): boolean {
    const options = this.options_().slice(0, MOST_OPTIONS);
    const active = this.active_(options);
    if (event.key === 'Enter' && this.isOpen()) {
      if (active) this.choose_(active);
      else if (!this.search_.text) changeOpen(this, false);
      return true;
    }
    if (!/^Arrow(Up|Down)$/.test(event.key)) return false;
    changeOpen(this, !event.altKey || !this.isOpen());
    const from = active ?? options.find((choice) => this.selection_().some(hasValueOf(choice)));
    this.moveCursor_(itemForKey(event, options, from, { isEnabled: ({ disabled }) => !disabled }));
    return true;
  }

  moveCursor_(choice: Choice | undefined): void {
    this.cursor_ = choice;
    this.repaint_();
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    if (!isComposing(event) && this.takeKey_(event)) event.stop();
    else super.doKeyDown_(event);
  }

  override doBlur_(event: WidgetDomEvent): void {
    if (this.$n()?.contains(relatedNode(event))) return;
    changeOpen(this, false);
    if (!this.getErrorMessage()) this.validate();
    super.doBlur_(event);
  }
}

export const hasValueOf =
  ({ value }: Choice) =>
  (choice: Choice): boolean =>
    choice.value === value;

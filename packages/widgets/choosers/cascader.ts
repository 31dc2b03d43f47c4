import { cascader } from '../../catalog/widgets/choosers.js';
import { defineWidget, html, withSpec, type Content, type WidgetKeyEvent } from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { logicalKey } from '../behaviour/roving-focus.js';
import { leavesOf, pathOf, type Choice } from './choice.js';
import { ChooserWidget } from './chooser-widget.js';

/** Chooses a leaf of a tree: a column for each level, or while the user types, a list of the paths that match. */
export class Cascader extends withSpec(ChooserWidget, cascader) {
  static {
    defineWidget(cascader, this);
  }

  override getSelectedItem(): unknown {
    return this.getSelectedObjects()[0] ?? null;
  }
  override setSelectedItem(item: unknown): this {
    return this.setSelectedObjects(item == null ? [] : [item]);
  }

  override candidates_(): Choice[] {
    return leavesOf(this.choices_());
  }

  override optionText_(choice: Choice): string {
    return pathOf(choice)
      .map(({ label }) => label)
      .join(' / ');
  }

  override options_(): Choice[] {
    if (!this.search_.text) return this.active_()?.parent?.children ?? this.choices_();
    return super.options_().filter((leaf) => !pathOf(leaf.parent).some(({ disabled }) => disabled));
  }

  override active_(options?: Choice[]): Choice | undefined {
    if (this.search_.text) return super.active_(options);
    return this.cursor_ ?? this.selection_().find((choice) => this.candidates_().includes(choice));
  }

  override choose_(choice: Choice): void {
    if (choice.children) this.moveCursor_(choice);
    else super.choose_(choice);
  }

  override drawList_(options: readonly Choice[], active: Choice | undefined): Content {
    if (this.search_.text || !this.isOpen()) return super.drawList_(options, active);
    const path = pathOf(active);
    return [undefined, ...path.filter(({ children }) => children)].map((parent, level) => {
      const choices = parent?.children ?? this.choices_();
      const marked = [path[level], ...this.selection_()].filter((choice) => !!choice);
      const shown = marked.filter((choice) => choices.includes(choice));
      return html`<span class="${this.$s('column')}" role="group" aria-label="${parent?.label}">${this.drawOptions_(choices, active, shown)}</span>`;
    });
  }

  override drawOption_(choice: Choice): Content {
    if (this.search_.text) return super.drawOption_(choice);
    return [
      choice.label,
      choice.children && html`<i class="z-field-icon" role="img" aria-label="${message('more')}"></i>`,
    ];
  }

  override takeKey_(event: WidgetKeyEvent): boolean {
    const active = this.isOpen() && !this.search_.text ? this.active_() : undefined;
    const key = logicalKey(event);
    if (active?.children && (key === 'ArrowRight' || key === 'Enter'))
      this.moveCursor_(active.children.find(({ disabled }) => !disabled) ?? active);
    else if (active?.parent && key === 'ArrowLeft') this.moveCursor_(active.parent);
    else return super.takeKey_(event);
    return true;
  }
}

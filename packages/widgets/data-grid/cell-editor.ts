import { refusalOf } from '../../values/grid/checks.js';
import type { CellValue, Field } from '../../values/grid/fields.js';
import type { InputWidget } from '../inputs/index.js';
import { element, keepIn } from './elements.js';
import { inputFor, valueIn } from './value-inputs.js';

export interface EditorHost {
  /** The edited cell, while it is drawn. */
  cell(): HTMLElement | undefined;
  part(name: string): HTMLElement | null;
  /** `value` is absent where the user has given up. `key` is what ended the edit. */
  ended(value: CellValue | undefined, key?: KeyboardEvent): void;
}

/** An input that lies over a cell. It is no part of the row, so no scroll or update of the rows can take it away. */
export class CellEditor {
  readonly #node = element('div', { class: 'z-data-editor' });
  readonly #input: InputWidget;
  readonly #field: Field;
  readonly #host: EditorHost;
  #hasEnded = false;

  constructor(host: EditorHost, field: Field, value: CellValue, typed?: string) {
    this.#host = host;
    this.#field = field;
    this.#input = inputFor(field, value, field.label);
    if (field.constraint) this.#input.setConstraint(field.constraint);
    const place = this.#node.appendChild(element('div', {}));
    this.follow();
    this.#input.replaceHTML(place);
    this.#input.getInputNode()?.focus({ preventScroll: true });
    if (typed) this.#replaceText(typed);
    const end = this.#input.getText().length;
    this.#input.select(typed || field.type === 'text' ? end : 0, end);
    this.#node.addEventListener('keydown', (event) => this.#takeKey(event), true);
    this.#node.addEventListener('focusout', () =>
      setTimeout(
        () => this.#node.isConnected && !this.#node.contains(document.activeElement) && this.commit(),
      ),
    );
  }

  type(text: string): void {
    this.#input.typeText_(text);
  }

  #replaceText(text: string): void {
    this.#input.select();
    this.type(text);
  }

  #takeKey(event: KeyboardEvent): void {
    const isListOpen = !!this.#node.querySelector('[aria-expanded="true"]');
    if (event.isComposing || !/^(Enter|Tab|Escape)$/.test(event.key) || (isListOpen && event.key !== 'Tab'))
      return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') this.end(undefined, event);
    else this.commit(event);
  }

  /** The start of one option stands for that option. Returns false, and stays open, where the value is not valid. */
  commit(key?: KeyboardEvent): boolean {
    if (this.#hasEnded) return true;
    const [input, field] = [this.#input, this.#field];
    const typed = input.getText().trim().toLowerCase();
    const matches =
      (typed && field.options?.filter((option) => option.toLowerCase().startsWith(typed))) || [];
    const option = matches.length === 1 ? matches[0] : matches.find((each) => each.length === typed.length);
    if (option) this.#replaceText(option);
    const value = valueIn(input, field);
    const refusal = value !== undefined && refusalOf(field, value);
    if (refusal) input.setErrorMessage(refusal);
    if (value === undefined || refusal) return false;
    this.end(value, key);
    return true;
  }

  end(value?: CellValue, key?: KeyboardEvent): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#host.ended(value, key);
    this.#input.detach();
    this.#node.remove();
  }

  /** Where the cell has scrolled away, the input waits at the edge of the rows. */
  follow(): void {
    const [host, { style }] = [this.#host, this.#node];
    const [holder, body, head] = [host.part('bottom'), host.part('body'), host.part('head')];
    keepIn(holder, this.#node);
    const cell = host.cell()?.getBoundingClientRect();
    if (!cell || !holder || !body || !head) return void this.#node.toggleAttribute('data-away', true);
    const [origin, room] = [holder.getBoundingClientRect(), body.getBoundingClientRect()];
    const width = Math.min(Math.max(cell.width, this.#field.type === 'date' ? 150 : 0), room.width);
    const top = Math.max(head.getBoundingClientRect().bottom, Math.min(cell.top, room.bottom - cell.height));
    const left = Math.max(room.left, Math.min(cell.left, room.right - width));
    this.#node.toggleAttribute('data-away', Math.abs(top - cell.top) > 1);
    Object.assign(style, {
      top: `${top - origin.top}px`,
      left: `${left - origin.left}px`,
      width: `${width}px`,
      height: `${cell.height}px`,
    });
  }
}

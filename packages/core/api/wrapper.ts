import { runEffect, type EffectOptions } from '../dom/effects.js';
import { activeElement } from '../dom/focus.js';
import { placeFor, viewport, type Box } from '../dom/placement.js';
import { jq } from '../query/jquery.js';
import { findWidget } from '../widget/lookup.js';
import type { Widget } from '../widget/widget.js';

/** A box in page coordinates. */
type PageBox = Pick<Box, 'left' | 'top'> & Partial<Box>;

const scrolls = (overflow: string) => /auto|scroll/.test(overflow);

/** What `zk(selector)` gives: ZK's additions to a jQuery object. They act on its first element. */
export class ElementWrapper {
  constructor(readonly jq: JQuery) {}

  get #node(): HTMLInputElement | undefined {
    return this.jq[0] as HTMLInputElement | undefined;
  }

  $<Found extends Widget = Widget>(): Found | null {
    return findWidget(this.#node) as Found | null;
  }

  /** By the element's own style. `strict` counts `visibility: hidden` too. */
  isVisible(strict?: boolean): boolean {
    const style = this.#node?.style;
    return !!style && style.display !== 'none' && !(strict && style.visibility === 'hidden');
  }

  isRealVisible(strict?: boolean): boolean {
    const shows = ({ display, visibility }: CSSStyleDeclaration) =>
      display !== 'none' && !(strict && visibility === 'hidden');
    return (
      !!this.#node?.isConnected &&
      this.jq
        .first()
        .parents()
        .addBack()
        .toArray()
        .every((each) => shows(getComputedStyle(each)))
    );
  }

  focus(timeout?: number): boolean {
    if (timeout && timeout > 0) return !!setTimeout(() => this.focus(), timeout);
    this.#node?.focus();
    return !!this.#node && activeElement() === this.#node;
  }

  select(timeout?: number): boolean {
    if (timeout && timeout > 0) setTimeout(() => this.select(), timeout);
    else this.#node?.select?.();
    return !!this.#node?.select;
  }

  scrollIntoView(): this {
    this.#node?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    return this;
  }

  /** The corner of the element, in page coordinates. */
  revisedOffset(): [left: number, top: number] {
    const { left = 0, top = 0 } = this.jq.offset() ?? {};
    return [left, top];
  }

  #moveTo(left: number | undefined, top: number | undefined): this {
    const first = this.jq.first();
    if (first.css('position') === 'static') first.css('position', 'absolute');
    first.offset({
      left: left === undefined ? left : left + scrollX,
      top: top === undefined ? top : top + scrollY,
    } as JQuery.Coordinates);
    return this;
  }

  /** Moves the element beside another, or beside a box, as in `after_start`. */
  position(anchor?: Element | PageBox | null, where = 'overlap'): this {
    const box = anchor &&
      !(anchor instanceof Element) && {
        width: 0,
        height: 0,
        ...anchor,
        left: anchor.left - scrollX,
        top: anchor.top - scrollY,
      };
    return this.#node
      ? this.#moveTo(...placeFor(this.#node, box || (anchor instanceof Element ? anchor : viewport()), where))
      : this;
  }

  /** Centres it in the viewport. `flags` may name `left`, `right`, `top` or `bottom`; an axis without a word stays. */
  center(flags = 'center'): this {
    if (!this.#node) return this;
    const pick = (words: RegExp, middle: string) =>
      words.exec(flags)?.[0] ?? (flags.includes('center') ? middle : undefined);
    const [across, down] = [pick(/left|right/, 'center'), pick(/top|bottom/, 'middle')];
    const [left, top] = placeFor(this.#node, viewport(), `${down ?? 'top'}_${across ?? 'left'}`);
    return this.#moveTo(across ? left : undefined, down ? top : undefined);
  }

  getSelectionRange(): [start: number, end: number] {
    return [this.#node?.selectionStart ?? 0, this.#node?.selectionEnd ?? 0];
  }

  setSelectionRange(start = 0, end = this.#node?.value.length ?? 0): this {
    if (this.#node?.selectionStart != null) this.#node.setSelectionRange(start, end);
    return this;
  }

  hasVScroll(): boolean {
    return (
      !!this.#node && this.#node.scrollHeight > this.#node.clientHeight && scrolls(this.jq.css('overflow-y'))
    );
  }

  hasHScroll(): boolean {
    return (
      !!this.#node && this.#node.scrollWidth > this.#node.clientWidth && scrolls(this.jq.css('overflow-x'))
    );
  }

  #play(effect: Parameters<typeof runEffect>[1], widget?: Widget | null, options: EffectOptions = {}): this {
    const afterAnima = options.afterAnima?.bind(widget);
    for (const node of this.jq) runEffect(node, effect, { ...options, afterAnima });
    return this;
  }

  slideDown(widget?: Widget | null, options?: EffectOptions): this {
    return this.#play('slideDown', widget, options);
  }

  slideUp(widget?: Widget | null, options?: EffectOptions): this {
    return this.#play('slideUp', widget, options);
  }

  slideIn(widget?: Widget | null, options?: EffectOptions): this {
    return this.#play('slideIn', widget, options);
  }

  slideOut(widget?: Widget | null, options?: EffectOptions): this {
    return this.#play('slideOut', widget, options);
  }
}

/** `zk(selector)`. A bare string is a uuid, where an element has it. */
export function wrap(target: string | Element | JQuery | Widget | null | undefined): ElementWrapper {
  const byId = typeof target === 'string' && document.getElementById(target);
  return new ElementWrapper(jq((byId || target) as HTMLElement));
}

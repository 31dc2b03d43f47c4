import {
  CHILDREN_AS_GIVEN,
  childrenOf,
  declareLayer,
  html,
  parse,
  parseElement,
  slot,
  type Desktop,
  type Markup,
  type Skipper,
  type Widget,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { meshOf } from './line.js';

/** The style sheet guesses the height of a block from the same number. */
const BLOCK_ROWS = 20;
const BLOCK = 'z-mesh-block';
const BLOCK_START = `<div class="${BLOCK}">`;

const hasRoom = (node: Element | null) => !!node?.matches(`.${BLOCK}`) && node.childElementCount < BLOCK_ROWS;

/** Where a row goes that belongs before `next`. Rows never move, so a full block gets another beside or in it. */
function placeBefore(holder: Element, next: Element | null): [block: Element, before: Element | null] {
  let parent = next?.parentElement ?? holder;
  if (next && hasRoom(parent)) return [parent, next];
  for (; parent !== holder && !next!.previousSibling; parent = parent.parentElement!) next = parent;
  const previous = next ? next.previousElementSibling : parent.lastElementChild;
  if (hasRoom(previous)) return [previous!, null];
  return [parent.insertBefore(parseElement({ text: BLOCK_START }), next), null];
}

/**
 * Draws the children of its cave in blocks. The browser skips style and layout for blocks that are off
 * screen, and still finds their text.
 */
export class RowHolder extends ZulWidget {
  /** @internal Its children in the order that they had before the user sorted. */
  declare unsorted_: Widget[] | undefined;

  static {
    declareLayer(this);
  }

  /** @internal */
  childrenAsGiven_(): Widget[] {
    return [...new Set([...(this.unsorted_ ?? []), ...childrenOf(this)])].filter(
      ({ parent }) => parent === this,
    );
  }

  /** @internal Rows with other labels are sorted anew. */
  override [CHILDREN_AS_GIVEN](): Widget[] {
    const children = this.childrenAsGiven_();
    const mesh = meshOf(children[0] ?? this);
    for (const child of children) mesh?.sort_?.covered.delete(child);
    mesh?.schedule_();
    return children;
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_()}>${slot()}</div>`;
  }

  override drawChildren_(out: string[], slotName: string, skipper?: Skipper | null): void {
    if (slotName) return super.drawChildren_(out, slotName, skipper);
    let count = 0;
    for (let child = this.firstChild; child; child = child.nextSibling) {
      if (this.slotOf_(child) || skipper?.skipped(this, child)) continue;
      if (count++ % BLOCK_ROWS === 0) out.push(count > 1 ? `</div>${BLOCK_START}` : BLOCK_START);
      out.push(child.redrawHTML_());
    }
    if (count) out.push('</div>');
  }

  override insertChildHTML_(child: Widget, before: Widget | null, desktop: Desktop): void {
    if (this.slotOf_(child)) return super.insertChildHTML_(child, before, desktop);
    while (before && this.slotOf_(before)) before = before.nextSibling;
    const [block, next] = placeBefore(this.getCaveNode()!, (before?.domBounds_()?.[0] as Element) ?? null);
    block.insertBefore(parse(child.redrawHTML_()), next);
    child.bind(desktop);
  }

  override removeChildHTML_(child: Widget): void {
    let block = child.domBounds_()?.[0].parentElement;
    super.removeChildHTML_(child);
    while (block?.matches(`.${BLOCK}:empty`)) {
      const empty = block;
      block = block.parentElement;
      empty.remove();
    }
  }

  override onChildRemoved_(_child: Widget): void {
    this.afterPaint_();
  }

  override afterPaint_(): void {
    meshOf(this)?.schedule_();
  }
}

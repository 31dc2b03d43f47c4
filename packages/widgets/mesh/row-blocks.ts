/** Rows are drawn in blocks. The browser skips style and layout for a block that is off screen, and still finds its text. */
import { DORMANT, parse, parseElement, type Desktop, type Skipper, type Widget } from '../../core/toolkit.js';

/** The style sheet guesses the height of a block from the same number. */
const BLOCK_ROWS = 20;
const BLOCK = 'z-mesh-block';
const BLOCK_START = `<div class="${BLOCK}">`;

const hasRoom = (node: Element) => node.matches(`.${BLOCK}`) && node.childElementCount < BLOCK_ROWS;

/** Where a row goes that belongs before `next`. Rows never move, so a full block gets another beside or in it. */
function placeBefore(cave: Element, next: Node | null): [block: Element, before: Node | null] {
  let parent = next?.parentElement ?? cave;
  if (next && hasRoom(parent)) return [parent, next];
  for (; parent !== cave && !next?.previousSibling; parent = parent.parentElement ?? cave) next = parent;
  const previous = next instanceof Element ? next.previousElementSibling : parent.lastElementChild;
  if (previous && hasRoom(previous)) return [previous, null];
  return [parent.insertBefore(parseElement({ text: BLOCK_START }), next), null];
}

/** Draws the children of `parent` that go into its cave. */
export function drawInBlocks(parent: Widget, out: string[], skipper?: Skipper | null): void {
  if (parent[DORMANT]) return;
  let count = 0;
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (parent.slotOf_(child) || skipper?.skipped(parent, child)) continue;
    if (count++ % BLOCK_ROWS === 0) out.push(count > 1 ? `</div>${BLOCK_START}` : BLOCK_START);
    out.push(child.redrawHTML_());
  }
  if (count) out.push('</div>');
}

export function insertInBlock(parent: Widget, child: Widget, before: Widget | null, desktop: Desktop): void {
  const cave = parent.getCaveNode();
  if (!cave) return parent.rerender();
  while (before && parent.slotOf_(before)) before = before.nextSibling;
  const [block, next] = placeBefore(cave, before?.domBounds_()?.[0] ?? null);
  block.insertBefore(parse(child.redrawHTML_()), next);
  child.bind(desktop);
}

/** Removes a child's DOM, and the blocks that this leaves empty. */
export function removeFromBlock(child: Widget): void {
  let block = child.domBounds_()?.[0].parentElement;
  child.removeHTML_();
  while (block?.matches(`.${BLOCK}:empty`)) {
    const empty = block;
    block = block.parentElement;
    empty.remove();
  }
}

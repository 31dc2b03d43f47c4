/**
 * Brings live DOM from one version of a widget's own markup to the next. Only what differs between the
 * two is touched, so focus, child widgets and whatever other code has added stay as they are.
 */
import { elementById } from './bounds.js';
import { STYLE_ATTRIBUTE } from './markup.js';
import { applyStyles, parseInert } from './parse.js';

const isSlot = (node: Node) => node.nodeType === Node.COMMENT_NODE && node.nodeValue!.startsWith('slot:');
const holdsSlot = (node: Node): boolean => isSlot(node) || [...node.childNodes].some(holdsSlot);
const ownNodes = (node: Node) => [...node.childNodes].filter((child) => !isSlot(child));

function isSameKind(one: Node, other: Node | undefined): boolean {
  return one.nodeName === other?.nodeName && (one as Element).id === (other as Element).id;
}

function patchClasses(live: Element, before: Element, after: Element): void {
  live.classList.remove(...[...before.classList].filter((name) => !after.classList.contains(name)));
  live.classList.add(...[...after.classList].filter((name) => !before.classList.contains(name)));
  if (!live.classList.length) live.removeAttribute('class');
}

function patchStyle(live: HTMLElement, before: string | null, after: string | null): void {
  const { style } = document.createElement('div');
  style.cssText = before ?? '';
  for (const property of Array.from(style)) live.style.removeProperty(property);
  live.style.cssText += after ?? '';
  // Reading the attribute first makes the browser write it out, or an empty one would come back.
  if (!live.getAttribute('style')) live.removeAttribute('style');
}

function patchAttributes(live: Element, before: Element, after: Element): void {
  for (const name of new Set([...before.getAttributeNames(), ...after.getAttributeNames()])) {
    const [old, value] = [before.getAttribute(name), after.getAttribute(name)];
    if (old === value) continue;
    if (name === 'class') patchClasses(live, before, after);
    else if (name === STYLE_ATTRIBUTE || name === 'style') patchStyle(live as HTMLElement, old, value);
    else if (value === null) live.removeAttribute(name);
    else live.setAttribute(name, value);
  }
}

/** What tells nodes of one kind apart: a text, or an element's first class. */
const markOf = (node: Node) => (node instanceof Element ? node.classList[0] : node.nodeValue);

/** The live node of each of `olds`, among those that other code has added. One that it has removed is `undefined`. */
function findLive(live: Element, olds: Node[]): (ChildNode | undefined)[] {
  let from = live.firstChild;
  return olds.map((old) => {
    let found: ChildNode | undefined;
    for (let node = from; node; node = node.nextSibling) {
      if (!isSameKind(old, node)) continue;
      const isExact = markOf(old) === markOf(node);
      if (isExact || !olds.some((other) => other.isEqualNode(node))) found = isExact ? node : (found ?? node);
      if (isExact) break;
    }
    if (found) from = found.nextSibling;
    // A sub-node may have been wrapped or moved.
    return found ?? ((old instanceof Element && old.id && elementById(old.id, live)) || undefined);
  });
}

function patchChildren(live: Element, before: Node, after: Node): boolean {
  const olds = ownNodes(before);
  const lives = findLive(live, olds);
  const ownFrom = (start: number) => lives.slice(start).filter((node) => node?.parentNode === live);
  const last = ownFrom(0).at(-1);
  const rest = last ? last.nextSibling : live.firstChild;
  let next = 0;
  const removeUpTo = (end: number) => {
    for (; next < end; next++) {
      if (holdsSlot(olds[next]!)) return false;
      lives[next]?.remove();
    }
    return true;
  };
  for (const node of ownNodes(after)) {
    const match = olds.findIndex((old, index) => index >= next && isSameKind(node, old));
    if (match >= 0) {
      if (!removeUpTo(match)) return false;
      const [own, old] = [lives[next], olds[next++]!];
      // A node that other code has removed stays away, unless it has something new to say.
      if (own ? !patchNode(own, old, node) : old.textContent !== node.textContent) return false;
    } else {
      if (holdsSlot(node)) return false;
      live.insertBefore(node, ownFrom(next)[0] ?? rest);
      if (node instanceof Element) applyStyles(node);
    }
  }
  return removeUpTo(olds.length);
}

const slotIn = ({ lastChild }: Node) => (lastChild && isSlot(lastChild) ? lastChild.nodeValue : null);

function patchNode(live: Node, before: Node, after: Node): boolean {
  if (before.isEqualNode(after)) return true;
  if (!(live instanceof Element)) {
    live.nodeValue = after.nodeValue;
    return true;
  }
  if (slotIn(before) !== slotIn(after)) return false;
  patchAttributes(live, before as Element, after as Element);
  return (before as Element).innerHTML === (after as Element).innerHTML || patchChildren(live, before, after);
}

/** An element with nothing in it but text that the parser would take as it is. */
const ONLY_TEXT = /^(<[^>]+>)([^<>&"\0\r\n]+)((?:<!--slot:-->)?<\/\w+>)$/;

/** The most common change, a new text, needs no parsing. */
function patchText(live: Element, beforeMarkup: string, afterMarkup: string): boolean {
  const before = ONLY_TEXT.exec(beforeMarkup);
  const after = ONLY_TEXT.exec(afterMarkup);
  if (!before || !after || before[1] !== after[1] || before[3] !== after[3]) return false;
  const text = live.firstChild;
  if (text?.nodeType !== Node.TEXT_NODE || text.nodeValue !== before[2]) return false;
  text.nodeValue = after[2]!;
  return true;
}

/** Returns false where a patch cannot do it (the root changes, or children would move): redraw then. */
export function patch(live: Element, beforeMarkup: string, afterMarkup: string): boolean {
  if (patchText(live, beforeMarkup, afterMarkup)) return true;
  const before = parseInert(beforeMarkup).firstChild!;
  const after = parseInert(afterMarkup).firstChild!;
  return isSameKind(before, live) && isSameKind(before, after) && patchNode(live, before, after);
}

/** Patches only the attributes of `live`, given as the text of two start tags' attributes. */
export function patchOwnAttributes(live: Element, before: string, after: string): void {
  const { children } = parseInert(`<i${before}></i><i${after}></i>`);
  patchAttributes(live, children[0]!, children[1]!);
}

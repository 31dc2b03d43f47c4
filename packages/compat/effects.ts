/** `zk.eff`: masks, shadows and a trap for the keyboard. */
import { ZkObject } from '../core/classes/object.js';
import { elementOf } from '../core/dom/access.js';
import { focusInside, tryFocus } from '../core/dom/focus.js';
import { progressNotice } from '../core/notices/progress.js';
import { texts } from '../core/notices/texts.js';
import { $package } from '../core/packages/loading.js';
import { attributes, follow, html, jq, parseElement } from '../core/toolkit.js';
import { addMembers } from './members.js';

const VEIL = 'position:fixed;background:color-mix(in srgb,var(--z-surface,#fff) 60%,transparent)';
const FOCUSABLE = 'a[href],button,input,select,textarea,iframe,[tabindex],[contenteditable]';

const draw = (id: string | undefined, className: string, style: string) =>
  parseElement(html`<div${attributes({ id, class: className, style })}></div>`);

function cover(node: HTMLElement, anchor: Element): void {
  const { left, top, width, height } = anchor.getBoundingClientRect();
  jq(node).css({ left, top, width, height, display: width || height ? 'grid' : 'none' });
}

/** Covers one element, with a message. */
class Mask extends ZkObject {
  declare mask: HTMLElement | undefined;
  declare anchor_: HTMLElement;
  declare stop_: (() => void) | undefined;

  override $init({
    id,
    anchor,
    message,
  }: { id?: string; anchor?: string | HTMLElement; message?: string } = {}): void {
    const node = (typeof anchor === 'string' && document.getElementById(anchor)) || elementOf(anchor ?? null);
    if (!node) return;
    this.anchor_ = node;
    this.mask = draw(id, 'z-apply-mask', `${VEIL};z-index:1;place-content:center;cursor:wait`);
    const notice = this.mask.appendChild(progressNotice(message ?? texts.processing));
    notice.classList.add('z-apply-loading');
    notice.style.position = 'static';
    node.after(this.mask);
    this.sync();
  }

  hide(): void {
    this.stop_?.();
    this.stop_ = undefined;
    if (this.mask) this.mask.style.display = 'none';
  }

  /** Shows it, and keeps it over its anchor. */
  sync(): void {
    const { mask, anchor_ } = this;
    this.hide();
    if (mask) this.stop_ = follow([anchor_], () => cover(mask, anchor_));
  }

  destroy(): void {
    this.hide();
    this.mask?.remove();
    this.mask = undefined;
  }
}

/** Covers the viewport, below an element. */
class FullMask extends ZkObject {
  declare mask: HTMLElement;

  override $init(
    options: {
      mask?: HTMLElement;
      anchor?: HTMLElement;
      id?: string;
      zIndex?: number;
      visible?: boolean;
    } = {},
  ): void {
    const { anchor, id, zIndex, visible } = options;
    this.mask = options.mask ?? draw(id, 'z-modal-mask', `${VEIL};inset:0`);
    if (anchor) anchor.before(this.mask);
    else if (!this.mask.isConnected) document.body.append(this.mask);
    if (zIndex !== undefined) this.mask.style.zIndex = `${zIndex}`;
    if (visible === false) this.hide();
  }

  hide(): void {
    this.mask.style.display = 'none';
  }

  /** Puts it just below `node`, or hides it while that is hidden. */
  sync(node: HTMLElement): void {
    if (!jq(node).zk.isVisible(true)) return this.hide();
    if (this.mask.nextSibling !== node) node.before(this.mask);
    Object.assign(this.mask.style, { display: 'block', zIndex: getComputedStyle(node).zIndex });
  }

  destroy(): void {
    this.mask.remove();
  }
}

/** A shadow behind a positioned element. The options move its edges, in pixels. */
class Shadow extends ZkObject {
  declare node: HTMLElement;
  declare shadow: HTMLElement;
  declare opts: Partial<Record<'left' | 'right' | 'top' | 'bottom', number>>;

  override $init(node: HTMLElement, opts: Shadow['opts'] = {}): void {
    const style = 'position:absolute;display:none;pointer-events:none;box-shadow:0 2px 8px #0004';
    Object.assign(this, { node, opts, shadow: draw(node.id && `${node.id}-sdw`, 'z-shadow', style) });
    node.before(this.shadow);
  }

  getBottomElement(): HTMLElement {
    return this.shadow;
  }

  hide(): void {
    this.shadow.style.display = 'none';
  }

  /** Follows the element. Returns whether that is visible. */
  sync(): boolean {
    const { node } = this;
    const { left = 0, right = 0, top = 0, bottom = 0 } = this.opts;
    const isVisible = jq(node).zk.isVisible(true);
    jq(this.shadow).css({
      display: isVisible ? 'block' : 'none',
      zIndex: getComputedStyle(node).zIndex,
      left: node.offsetLeft + left,
      top: node.offsetTop + top,
      width: node.offsetWidth - left + right,
      height: node.offsetHeight - top + bottom,
    });
    return isVisible;
  }

  destroy(): void {
    this.shadow.remove();
  }
}

/** Keeps Tab inside an element. */
class KeyboardTrap extends ZkObject {
  declare guards_: [HTMLElement, HTMLElement];

  override $init(area: HTMLElement): void {
    const toLast = () => [...area.querySelectorAll<HTMLElement>(FOCUSABLE)].reverse().some(tryFocus);
    const guard = (onfocus: () => unknown) =>
      Object.assign(draw(undefined, '', 'position:fixed'), { tabIndex: 0, onfocus });
    const [before, after] = (this.guards_ = [guard(toLast), guard(() => focusInside(area))]);
    area.before(before);
    area.after(after);
  }

  destroy(): void {
    for (const guard of this.guards_) guard.remove();
  }
}

export function addEffects(): void {
  addMembers($package('zk.eff'), { Mask, FullMask, Shadow, KeyboardTrap });
}

import { ZkObject } from '../classes/object.js';
import { elementById } from '../dom/bounds.js';
import type { Widget } from './widget.js';

/** `zk.Skipper`: lets `rerender` leave a widget's content as it is, neither drawn nor bound again. */
export class Skipper extends ZkObject {
  /** Keeps all children but a caption. */
  static nonCaptionSkipper = new Skipper();

  /** Whether `child` stays as it is. */
  skipped(widget: Widget, child: Widget): boolean {
    return !widget.slotOf_(child) && !('caption' in widget && widget.caption === child);
  }

  /** Returns the element whose content is to be kept, for `restore`; without one, nothing is skipped. */
  skip(widget: Widget, elementId?: string): HTMLElement | null {
    const holder = elementId ? elementById(elementId, widget.$n()) : widget.getCaveNode();
    return holder?.firstChild ? holder : null;
  }

  /** Moves the kept content into the element that has taken the holder's place. */
  restore(widget: Widget, holder: HTMLElement): void {
    const content = document.createRange();
    content.selectNodeContents(holder);
    elementById(holder.id, widget.$n())?.replaceChildren(content.extractContents());
  }
}

/** Tells what the user has entered from what the server has shown, and puts it into another desktop. */
import {
  activeElement,
  attempt,
  onceUnbound,
  targetOf,
  widgetOfNode,
  widgetOfUuid,
  zWatch,
  type Desktop,
  type Widget,
  type ZkEvent,
} from '../../core/toolkit.js';
import { InputWidget } from '../inputs/input-widget.js';
import { inputOf } from '../inputs/input-node.js';
import {
  contentOf,
  controlOf,
  enter,
  isReachable,
  isSecret,
  namedControls,
  type Content,
} from './controls.js';

export interface Entry {
  name: string;
  content: Content;
  /** What the control held before, and when it was last committed. With anything else it shows other data. */
  over: Content[];
  /** Where the caret was, in the control with the focus. */
  caret?: number;
}

interface Touch {
  first: Content;
  /** As the running commands found it. */
  latest?: Content;
  /** It stays so when the page reveals the password. */
  isSecret?: boolean;
}

export class Entries {
  /** By uuid, which outlasts a redraw. */
  private readonly touched = new Map<string, Touch>();
  /** No control has their name, so the next desktop shows them to be copied. */
  private readonly unsent: Entry[] = [];
  private cause: readonly ZkEvent[] = [];

  constructor(private readonly desktop: Desktop) {
    const touch = (event: Event) => this.touch(widgetOfNode(targetOf(event)));
    for (const type of ['focusin', 'pointerdown', 'keydown', 'beforeinput']) {
      addEventListener(type, touch, true);
      onceUnbound(desktop, () => removeEventListener(type, touch, true));
    }
    this.touch(widgetOfNode(activeElement()));
    const watches = { onCommandReady: this, onResponse: this };
    zWatch.listen(watches);
    onceUnbound(desktop, () => zWatch.unlisten(watches));
  }

  private touch(widget: Widget | null | undefined): void {
    const control = widget?.desktop === this.desktop && controlOf(widget);
    if (!control) return;
    // The user may have begun to type before this code had arrived.
    const firstContent =
      (widget instanceof InputWidget ? widget.shownText_ : undefined) ?? contentOf(control);
    const touch = this.touched.get(widget.uuid) ?? { first: firstContent };
    touch.isSecret ||= isSecret(control);
    this.touched.set(widget.uuid, touch);
  }

  private contentAt(uuid: string): Content | undefined {
    const widget = widgetOfUuid(uuid);
    const control = widget && controlOf(widget);
    return control ? contentOf(control) : undefined;
  }

  onCommandReady(_controller: unknown, _options: unknown, cause: readonly ZkEvent[] = []): void {
    this.cause = cause;
    for (const [uuid, touch] of this.touched) touch.latest = this.contentAt(uuid);
  }

  /** What a server has replaced is no longer the user's, unless that was its correction of this very input. */
  onResponse(): void {
    const corrected = this.cause.at(-1)?.target?.uuid;
    for (const [uuid, touch] of this.touched) {
      const content = this.contentAt(uuid);
      if (content === undefined) this.touched.delete(uuid);
      else if (content !== (touch.latest ?? content) && uuid !== corrected) touch.first = content;
      touch.latest = undefined;
    }
  }

  collect(): Entry[] {
    return [...this.unsent, ...this.inControls()];
  }

  private inControls(): Entry[] {
    if (!this.touched.size) return [];
    return [...namedControls(this.desktop)].flatMap(([name, widget]) => {
      const [touch, control] = [this.touched.get(widget.uuid), controlOf(widget)!];
      const content = contentOf(control);
      if (!touch || touch.isSecret || isSecret(control) || content === touch.first) return [];
      // A radio is unchecked by checking another.
      if (control.type === 'radio' && !content) return [];
      const isText = widget instanceof InputWidget;
      const caret = isText && control === activeElement() ? inputOf(widget).selectionEnd : null;
      const over = [touch.first, ...(isText ? [widget.shownText_ ?? touch.first] : [])];
      return { name, content, over, caret: caret ?? undefined };
    });
  }

  /** Keeps the texts of `onSend` events that a lost desktop never took. Their boxes are empty already. */
  keepUnsent(events: readonly ZkEvent[]): void {
    for (const { name, data, target } of events)
      if (name === 'onSend' && target && !this.touched.get(target.uuid)?.isSecret)
        this.unsent.push({ name: '', content: (data as { value: string }).value, over: [] });
  }

  /** Returns the entries that have no place in this desktop. */
  restore(entries: Entry[]): Entry[] {
    const widgets = namedControls(this.desktop);
    return entries.filter((entry) => {
      const widget = widgets.get(entry.name);
      const control = widget && controlOf(widget);
      if (!control) return true;
      if (contentOf(control) === entry.content) return false;
      if (!isReachable(widget, control) || isSecret(control)) return true;
      if (!entry.over.includes(contentOf(control))) return true;
      this.touch(widget);
      attempt(() => enter(widget, entry.content, entry.caret !== undefined));
      if (entry.caret !== undefined) {
        widget.focus();
        if (widget instanceof InputWidget) widget.select(entry.caret, entry.caret);
      }
      return entry.over.includes(contentOf(control)) && contentOf(control) !== entry.content;
    });
  }
}

import {
  defineWidget,
  errorboxes,
  floatBeside,
  html,
  parseElement,
  raw,
  whileBound,
  type Markup,
  type Widget,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import { icon } from '../base/label-image-widget.js';
import { ZulWidget } from '../base/zul-widget.js';
import { clearPosition, GAP } from './errorbox-position.js';

export interface ErrorboxOptions {
  position?: string;
  sclass?: string;
  iconSclass?: string;
}

/** The boxes on show, in the order in which they are placed. Each keeps clear of those before it. */
const boxes: HTMLElement[] = [];
const shown = new WeakMap<Widget, [box: Errorbox, remove: () => void]>();

export const errorboxId = (widget: Widget): string => `${widget.uuid}-error`;
export const errorboxOf = (widget: Widget): Errorbox | undefined => shown.get(widget)?.[0];

/** Puts a box into the place that a form field around `anchor` keeps for it. Returns its removal, if there is one. */
function putInField(node: HTMLElement, anchor: HTMLElement): (() => void) | undefined {
  const place = anchor.closest('[popover],.z-formfield')?.querySelector(':scope > * > [data-z-messages]');
  place?.append(node);
  return place ? () => node.remove() : undefined;
}

/** Floats a box beside `anchor`. Returns its removal. */
function floatClear(node: HTMLElement, anchor: HTMLElement, position?: string): () => void {
  boxes.push(node);
  const clear = () => clearPosition(node, anchor, boxes.slice(0, boxes.indexOf(node)));
  const remove = floatBeside(node, anchor, position ?? clear, GAP);
  return () => {
    boxes.splice(boxes.indexOf(node), 1);
    remove();
  };
}

/** `zul.inp.Errorbox`: a message beside a widget. That is its `parent`, although it is none of its children. */
export class Errorbox extends ZulWidget {
  declare parent: Widget;
  declare msg: string;
  declare options_: ErrorboxOptions;

  static {
    defineWidget({ className: 'zul.inp.Errorbox' }, this);
    errorboxes.provide(showErrorbox);
  }

  constructor(owner: Widget, text: string, options: ErrorboxOptions = {}) {
    super({ uuid: errorboxId(owner), sclass: options.sclass });
    Object.assign(this, { parent: owner, msg: text, options_: options });
  }

  /** Shows it for as long as its owner is bound, in place of the owner's last one. */
  override show(): this {
    const float = (anchor: HTMLElement) => {
      const node = parseElement(raw(this.redrawHTML_()));
      const remove = putInField(node, anchor) ?? floatClear(node, anchor, this.options_.position);
      this.bind();
      return () => {
        this.unbind();
        remove();
      };
    };
    errorboxOf(this.parent)?.destroy();
    shown.set(this.parent, [this, whileBound(this.parent, float)]);
    return this;
  }

  destroy(): void {
    const [box, remove] = shown.get(this.parent) ?? [];
    if (box === this && shown.delete(this.parent)) remove?.();
  }

  override detach(): void {
    this.destroy();
  }

  override rerender(): void {
    if (this.desktop) this.show();
  }

  override states_() {
    return ['open'];
  }

  override draw_(): Markup {
    const { iconSclass } = this.options_;
    return html`<div${this.rootAttrs_({ role: 'alert' })}>
      <i${this.partAttrs_('p', 'pointer')}>${iconSclass && icon(iconSclass)}</i>
      <span${this.partAttrs_('cave', 'content')}>${this.msg}</span>
      <button${this.partAttrs_('cls', 'close')} type="button" tabindex="-1" aria-label="${message('close')}"></button>
    </div>`;
  }

  /** The focus stays where it is. */
  override doMouseDown_(event: WidgetPointerEvent): void {
    event.stop();
  }

  /** No click here is one on the owner. */
  override doClick_(event: WidgetPointerEvent): void {
    if (this.$n('cls')?.contains(event.domTarget)) this.destroy();
  }
}

/** Shows and announces a widget's error. An empty text removes it. */
export function showErrorbox(widget: Widget, text: string, options?: ErrorboxOptions): void {
  errorboxOf(widget)?.destroy();
  if (text) new Errorbox(widget, text, options).show();
}

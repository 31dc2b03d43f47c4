import { popup } from '../../catalog/widgets/menus.js';
import {
  afterPass,
  defineWidget,
  html,
  onceUnbound,
  raise,
  slot,
  storeProperty,
  wake,
  Widget,
  widgetOfUuid,
  withSpec,
  type Attributes,
  type Markup,
  type Omitted,
} from '../../core/toolkit.js';
import { popups, ZulWidget } from '../base/zul-widget.js';
import { openPopup, type PopupOptions } from '../behaviour/anchored-popup.js';
import { pointer, type OpenOptions, type PagePoint, type Reference } from './popup-reference.js';
import { listenForTriggers, markTrigger, triggerPopup } from './popup-triggers.js';

/** A parent that opens its popup as a dropdown. */
interface DropdownOwner {
  dropdownPlace_?(): PopupOptions;
  dropdownToggled_?(firesEvent: boolean): void;
}

const ownerOf = ({ parent }: Widget): (Widget & DropdownOwner) | null => parent;

/** How far `after_pointer` is below the pointer, so that the arrow does not cover it. */
const POINTER_HEIGHT = 20;

function placeOf(reference?: Reference, offset?: PagePoint | null, position?: string | null): PopupOptions {
  const source = reference instanceof Element ? reference : Widget.$(reference)?.$n();
  const atPointer = position?.endsWith('_pointer');
  if (source && !atPointer && (position || !offset))
    return { anchor: source, position: position || undefined, gap: 0 };
  const [x, y] = (!(atPointer && source) && offset) || pointer;
  const left = parseFloat(`${x}`) - scrollX;
  const top = parseFloat(`${y}`) - scrollY + (position === 'after_pointer' ? POINTER_HEIGHT : 0);
  return { anchor: { left, top, width: 0, height: 0 }, source, gap: 0 };
}

/** One that was removed has nobody left to tell. One that was drawn again, here or by a server, has closed. */
function tellIfRedrawn({ uuid }: Popup): void {
  queueMicrotask(() => {
    const successor = widgetOfUuid(uuid);
    if (successor instanceof Popup && !successor.isOpen()) successor.announce_(true);
  });
}

export class Popup extends withSpec(ZulWidget, popup) {
  /** @internal Set while it is open. */
  declare opening_: { close(): void; reference: Widget | null; tells?: boolean } | undefined;
  /** @internal Marks its own place in the DOM while it is shown elsewhere. */
  declare home_: [Comment, Comment] | undefined;

  static {
    defineWidget(popup, this);
    popups.provide({ trigger: triggerPopup, mark: markTrigger });
  }

  isOpen(): boolean {
    return !!this.opening_;
  }

  /** Opens at `position` beside `reference`, else at `offset` in the page, else below `reference`, else at the pointer. */
  open(
    reference?: Reference,
    offset?: PagePoint | null,
    position?: string | null,
    options?: OpenOptions | null,
  ): void {
    const node = this.desktop && this.$n();
    const toggles = options?.type === 'toggle';
    const before = this.opening_;
    const widget = Widget.$(reference);
    this.close(options);
    if (!node || (toggles && before?.reference === widget)) return;

    wake(this);
    const dropdown = !reference && !offset && ownerOf(this)?.dropdownPlace_?.();
    const place = dropdown || placeOf(reference, offset, position);
    const source = place.anchor instanceof Element ? place.anchor : place.source;
    storeProperty(this, 'visible', true);
    this.comeForward_(node, source);
    const close = openPopup(this, node, {
      opener: toggles ? source : null,
      ...place,
      onClose: (cause) => {
        const tells = cause === 'closed' ? !!opening.tells : cause !== 'unbound';
        this.opening_ = undefined;
        this.home_?.[0].after(node);
        // Whoever unbinds it is about to remove all that `domBounds_` gave.
        if (cause !== 'unbound') this.home_?.forEach((mark) => mark.remove());
        this.home_ = undefined;
        storeProperty(this, 'visible', false);
        options?.onClose?.();
        this.announce_(tells);
        if (cause === 'unbound') tellIfRedrawn(this);
      },
    });
    const opening: Popup['opening_'] & {} = { close, reference: dropdown ? this.parent : widget };
    this.opening_ = opening;
    this.takeFocus_(options?.focus);
    this.announce_(!!options?.sendOnOpen);
  }

  close(options?: OpenOptions | null): void {
    if (!this.opening_) return;
    this.opening_.tells = options?.sendOnOpen;
    this.opening_.close();
  }

  /** Moves an open popup. It takes the arguments of `open`. */
  position(reference?: Reference, offset?: PagePoint | null, position?: string | null): void {
    if (this.isOpen()) this.open(reference, offset, position);
  }

  override setVisible(visible: boolean | null): this {
    if (!this.desktop) return storeProperty(this, 'visible', visible);
    if (!visible || `${visible}` === 'false') this.close();
    else if (!this.isOpen()) this.open();
    return this;
  }

  /** What `popup`, `context` and `tooltip` take, so that their setters accept the widget itself. */
  override toString(): string {
    return `uuid(${this.uuid})`;
  }

  override isFloating_(): boolean {
    return true;
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_(this.roleAttrs_())}><div id="${this.uuid}-cave" class="${this.$s('content')} z-flow">${slot()}</div></div>`;
  }

  /** @internal */
  roleAttrs_(): Attributes {
    return {};
  }

  override domClass_(no?: Omitted): string {
    return `${super.domClass_(no)} z-floating`;
  }

  override states_() {
    return [this.isVisible() && 'open'];
  }

  override bind_(...args: Parameters<Widget['bind_']>): void {
    super.bind_(...args);
    onceUnbound(this, listenForTriggers());
    if (this.isVisible()) afterPass(() => this.setVisible(true));
  }

  override domBounds_() {
    return this.home_ ?? super.domBounds_();
  }

  /** @internal It has opened or closed. */
  announce_(firesEvent: boolean): void {
    const reference = this.opening_?.reference;
    ownerOf(this)?.dropdownToggled_?.(firesEvent);
    if (firesEvent) this.fire('onOpen', { open: this.isOpen(), ...(reference && { reference }) });
  }

  /** @internal */
  takeFocus_(focus: OpenOptions['focus']): void {
    if (focus) this.focus_();
  }

  /** @internal One that lies behind a modal window or in a closed tab is shown from beside `source`. */
  comeForward_(node: HTMLElement, source?: Element | null): void {
    raise(node);
    if (!node.closest('[inert]') && node.checkVisibility?.() !== false) return;
    this.home_ = [new Comment(), new Comment()];
    node.replaceWith(...this.home_);
    if (source?.isConnected) source.after(node);
    else document.body.append(node);
  }
}

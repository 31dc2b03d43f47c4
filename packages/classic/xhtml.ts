/** The components of `zhtml`. The server sends an element's tags as `prolog` and `epilog`, with the uuid as its id. */
import {
  childrenOf,
  html,
  Native,
  raw,
  runCode,
  type Desktop,
  type Markup,
  type Widget,
  type WidgetPointerEvent,
} from '../core/toolkit.js';
import { onceShown } from './showing.js';

const isTrue = (value: unknown) => `${value}` === 'true';
const FLAGS = /^(checked|selected|disabled|readonly|multiple|required)$/i;

/** The tag of an element that holds only text, in which the comments around a child would show. */
const textTagOf = (widget: Widget | null) =>
  widget instanceof XhtmlElement &&
  /^\s*<(textarea|title|style|script)\b/i.exec(widget.getProlog())?.[1]?.toLowerCase();

export class XhtmlElement extends Native {
  override isRange_(): boolean {
    return !new RegExp(`^<[^>]*\\sid="${this.uuid}"`).test(this.getProlog());
  }

  override drawChildren_(...args: Parameters<Native['drawChildren_']>): void {
    const tag = textTagOf(this);
    if (!tag) return super.drawChildren_(...args);
    const text = this.childText_();
    args[0].push(/style|script/.test(tag) ? text.replaceAll('</', '<\\/') : html`${text}`.text);
  }

  childText_(): string {
    return childrenOf(this)
      .map((child) => (child instanceof Native ? child.getText() || child.getProlog() : ''))
      .join('');
  }

  override insertChildHTML_(child: Widget, before: Widget | null, desktop: Desktop): void {
    if (textTagOf(this)) this.rerender();
    else super.insertChildHTML_(child, before, desktop);
  }

  override onChildRemoved_(): void {
    if (textTagOf(this)) this.rerender();
  }

  override afterCompose_(): void {
    if (textTagOf(this) === 'script' && this.firstChild)
      onceShown(this, () => runCode(this.childText_(), 'script'));
  }

  override bind_(...args: Parameters<Native['bind_']>): void {
    super.bind_(...args);
    const node = this.$n<HTMLInputElement>();
    if (!node?.matches('input,textarea,select')) return;
    this.domListen_(node, 'onChange', () => {
      this.fire('onChange', { value: node.value, start: node.selectionStart ?? 0 });
    });
  }

  /** The browser tells of a check after its click, and the click's listener must find it on the server. */
  override doClick_(event: WidgetPointerEvent): void {
    const node = this.$n();
    if (node instanceof HTMLInputElement && /^(checkbox|radio)$/.test(node.type))
      this.fire('onCheck', node.checked);
    super.doClick_(event);
  }

  /** What the user can change is set as a property of the element, since its attribute is only the default. */
  setDynamicProperty([name, value]: [string, string | null]): void {
    const node = this.$n();
    if (!node) return;
    if (name === 'visibility') node.style.display = isTrue(value) ? '' : 'none';
    else if (/^(value|textContent|innerHTML)$/.test(name)) {
      Reflect.set(node, name, value ?? '');
      if (node instanceof HTMLTextAreaElement) node.value = value ?? '';
    } else if (FLAGS.test(name)) {
      const isOn = value != null && `${value}` !== 'false';
      node.toggleAttribute(name, isOn);
      if (name in node) Reflect.set(node, name, isOn);
    } else if (value == null) node.removeAttribute(name);
    else node.setAttribute(name, value);
  }
}

export class XhtmlText extends Native {
  declare isHtml_: boolean | undefined;

  setEncode(encodes: boolean): void {
    this.isHtml_ = !encodes;
    this.repaint_();
  }

  override draw_(): Markup {
    return this.isHtml_ ? raw(this.getText()) : super.draw_();
  }

  override repaint_(): void {
    if (textTagOf(this.parent)) this.parent?.rerender();
    else super.repaint_();
  }
}

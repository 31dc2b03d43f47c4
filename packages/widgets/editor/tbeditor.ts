import { EditorState, TextSelection, type Transaction } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import type { SetOptions } from '../../catalog/base.js';
import { tbeditor } from '../../catalog/widgets/editor.js';
import {
  attributes,
  defineWidget,
  html,
  isComposing,
  nodeOf,
  onceUnbound,
  serverUpdateCause,
  storeProperty,
  warn,
  withSpec,
  type Callbacks,
  type Desktop,
  type Markup,
  type Skipper,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { getOwn, quote } from '../../protocol/index.js';
import { message } from '../../values/index.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { buttonsIn, isSafeLink } from '../../values/rich-text.js';
import { itemForKey } from '../behaviour/roving-focus.js';
import { inputOf } from '../inputs/input-node.js';
import { InputWidget } from '../inputs/input-widget.js';
import { linkAt, plugins, setLink, TOOLS } from './commands.js';
import { documentOf, markupOf, sliceOf } from './document.js';

/** ProseMirror would parse it under a Trusted Types policy of its own, which a strict page does not allow. */
function insertMarkup(view: EditorView, event: Event, transfer: DataTransfer | null, at?: number): boolean {
  const markup = transfer?.getData('text/html');
  if (!markup || !view.editable) return false;
  const change = view.state.tr;
  if (at !== undefined) change.setSelection(TextSelection.near(change.doc.resolve(at)));
  view.dispatch(change.replaceSelection(sliceOf(markup)).scrollIntoView());
  event.preventDefault();
  return true;
}

/** A rich text editor. A hidden input holds its HTML, which is the text that `InputWidget` commits. */
export class Tbeditor extends withSpec(InputWidget, tbeditor) {
  declare editor_: EditorView | undefined;
  /** The HTML of what the editor shows. */
  declare markup_: string | undefined;
  /** The editor's state, with its history and selection, while it is redrawn. */
  declare state_: EditorState | undefined;

  static {
    defineWidget(tbeditor, this);
  }

  override setValue(value: string | null, options?: SetOptions): this {
    return storeProperty(this, 'value', markupOf(documentOf(String(value ?? ''))), options);
  }

  override setConfig(config: unknown, options?: SetOptions): this {
    const btns = buttonsIn(config);
    for (const name of btns ?? [])
      if (!getOwn(TOOLS, name))
        warn(`tbeditor has no button ${quote(name)}. It has ${Object.keys(TOOLS).join(', ')}.`);
    return storeProperty(this, 'config', btns && { btns }, options);
  }

  isEditable_(): boolean {
    return !this.isDisabled() && !this.isReadonly();
  }

  override validate_(value: unknown): string | undefined {
    const limit = this.getMaxlength();
    return limit && String(value).length > limit ? message('tooLong', limit) : super.validate_(value);
  }

  override isTypingOverServer_(): boolean {
    const cause = serverUpdateCause(this);
    if (!cause || !this.editor_?.hasFocus()) return false;
    const { data, text } = this.report_ ?? {};
    const isAnswer = text === this.getText() && cause.some((event) => event.data === data);
    this.owesChange_ = cause.some(({ name, target }) => name === 'onChanging' && target === this);
    return this.editor_.composing || (this.isEdited_() && !isAnswer);
  }

  // ---- Drawing

  override draw_(): Markup {
    const names = (buttonsIn(this.getConfig()) ?? Object.keys(TOOLS)).filter((name) => getOwn(TOOLS, name));
    const tools = names.map((name, index) => {
      const { label = 'editor.label', icon } = getOwn(TOOLS, name) ?? {};
      const text = optionalMessage(label);
      const own = attributes({
        title: text,
        'aria-label': text,
        tabindex: index ? -1 : 0,
        disabled: !this.isEditable_(),
      });
      return html`<button type="button" class="${this.$s('tool')}" data-tool="${name}"${own}><svg viewBox="0 0 16 16" aria-hidden="true"><path d="${icon}"/></svg></button>`;
    });
    const {
      name,
      disabled,
      placeholder,
      readonly,
      size,
      maxlength: _limit,
      required: _required,
      ...rest
    } = this.inputAttrs_();
    const content = this.controlAttrs_({
      role: 'textbox',
      tabindex: !disabled && 0,
      style: size && `width:${size}ch`,
      'aria-multiline': 'true',
      'aria-label': optionalMessage('editor.label'),
      'aria-placeholder': placeholder,
      'aria-readonly': readonly && 'true',
      'aria-disabled': disabled && 'true',
      ...rest,
    });
    const address = optionalMessage('editor.address');
    return html`<div${this.rootAttrs_(undefined, { control: true })}>
      <div${this.partAttrs_('toolbar', 'toolbar')} role="toolbar" aria-label="${optionalMessage('editor.tools')}"${attributes({ hidden: !tools.length })}>${tools}</div>
      <input${this.partAttrs_('address', 'address')} inputmode="url" autocomplete="off" placeholder="${address}" aria-label="${address}" hidden>
      <div${this.partAttrs_('content', 'content')}${content}></div>
      <input id="${this.uuid}-real" type="hidden" value=""${attributes({ name, disabled })}>
    </div>`;
  }

  override afterPaint_(): void {
    super.afterPaint_();
    this.showText_();
    this.editor_?.setProps({});
  }

  override showValue_(): void {
    super.showValue_();
    this.showText_();
  }

  /** Gives the editor the hidden input's HTML, if that is news to it. */
  showText_(): void {
    const text = this.getText();
    // Before the first paint is over, the user's draft is still to come.
    if (!this.editor_ || this.draft_ !== undefined) return;
    if (text !== this.markup_)
      this.editor_.updateState(EditorState.create({ doc: documentOf(text), plugins: plugins() }));
    this.markup_ = text;
    this.markTools_(this.editor_.state);
  }

  markTools_(state: EditorState): void {
    for (const button of this.tools_()) {
      const isOn = getOwn(TOOLS, button.dataset.tool ?? '')?.isOn?.(state);
      if (isOn !== undefined) button.setAttribute('aria-pressed', String(isOn));
    }
  }

  tools_(): HTMLElement[] {
    return [...nodeOf(this, 'toolbar').querySelectorAll('button')];
  }

  override bind_(desktop?: Desktop, skipper?: Skipper | null, after?: Callbacks): void {
    super.bind_(desktop, skipper, after);
    const editor = new EditorView(
      { mount: nodeOf(this, 'content') },
      {
        state: this.state_ ?? EditorState.create({ doc: documentOf(''), plugins: plugins() }),
        editable: () => this.isEditable_(),
        dispatchTransaction: (change) => this.apply_(editor, change),
        handleDOMEvents: {
          paste: (view, event) => insertMarkup(view, event, event.clipboardData),
          drop: (view, event) =>
            !view.dragging &&
            insertMarkup(
              view,
              event,
              event.dataTransfer,
              view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos,
            ),
        },
      },
    );
    this.editor_ = editor;
    this.showText_();
    nodeOf(this, 'address').addEventListener('blur', () =>
      this.$n('address')?.toggleAttribute('hidden', true),
    );
    onceUnbound(this, () => {
      this.state_ = editor.state;
      this.editor_ = undefined;
      editor.destroy();
    });
  }

  // ---- Editing

  apply_(editor: EditorView, change: Transaction): void {
    editor.updateState(editor.state.apply(change));
    this.markTools_(editor.state);
    if (!change.docChanged) return;
    inputOf(this).value = this.markup_ = markupOf(editor.state.doc);
    this.doInput_();
  }

  /** A draft that comes back after a reload is put into the hidden input. */
  override doInput_(): void {
    this.showText_();
    super.doInput_();
  }

  override typeText_(text: string): void {
    this.editor_?.dispatch(this.editor_.state.tr.insertText(text));
  }

  override focus_(): boolean {
    if (this.isDisabled()) return false;
    this.editor_?.focus();
    return !!this.editor_;
  }

  override usesEnter_(): boolean {
    return true;
  }

  /** The selection stays in the text. */
  override doMouseDown_(event: WidgetPointerEvent): void {
    if (nodeOf(this, 'toolbar').contains(event.domTarget)) event.domEvent.preventDefault();
    super.doMouseDown_(event);
  }

  override doClick_(event: WidgetPointerEvent): void {
    const tool = getOwn(TOOLS, event.domTarget.closest<HTMLElement>('[data-tool]')?.dataset.tool ?? '');
    const editor = this.editor_;
    if (!tool || !editor || !this.isEditable_()) return super.doClick_(event);
    editor.focus();
    if (tool.command) return void tool.command(editor.state, editor.dispatch);
    const input = nodeOf<HTMLInputElement>(this, 'address');
    Object.assign(input, { hidden: false, value: linkAt(editor.state)?.href ?? '' }).focus();
  }

  /** Text without a scheme is taken for the address of a site or of a mailbox. */
  applyLink_(editor: EditorView): void {
    const input = nodeOf<HTMLInputElement>(this, 'address');
    const text = input.value.trim();
    const scheme = /^[^/:]+@/.test(text) ? 'mailto:' : 'https://';
    const href = !text || isSafeLink(text) || /^[a-z]+:(?!\d)/i.test(text) ? text : scheme + text;
    input.setCustomValidity(href && !isSafeLink(href) ? message('invalid') : '');
    if (!input.reportValidity())
      return input.addEventListener('blur', () => input.setCustomValidity(''), { once: true });
    editor.focus();
    setLink(href)(editor.state, editor.dispatch);
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const [editor, tools] = [this.editor_, this.tools_()];
    const tool = tools.find((each) => each === event.domTarget);
    const next = tool && itemForKey(event, tools, tool, { orient: 'horizontal' });
    const isAddress = event.domTarget === this.$n('address') && !isComposing(event);
    if (next) next.focus();
    else if (isAddress && editor && event.key === 'Enter') this.applyLink_(editor);
    else if (isAddress && event.key === 'Escape') editor?.focus();
    else return super.doKeyDown_(event);
    event.stop();
  }
}

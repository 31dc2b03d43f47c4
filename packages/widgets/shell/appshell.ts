import { appshell } from '../../catalog/widgets/shell.js';
import {
  childrenOf,
  defineWidget,
  html,
  nodeOf,
  relatedNode,
  slot,
  withSpec,
  type Markup,
  type Widget,
  type WidgetDomEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { setAttribute } from '../behaviour/live-attributes.js';
import { ZulWidget } from '../base/zul-widget.js';
import { Appheader } from './appheader.js';
import { Appsidebar } from './appsidebar.js';

/** A top bar, a side bar and the content. The side bar is a popover, which CSS keeps in the flow while there is room. */
export class Appshell extends withSpec(ZulWidget, appshell) {
  static {
    defineWidget(appshell, this);
  }

  /** Closes the side bar, where it is open as a drawer. */
  closeSidebar(): void {
    this.$n('side')?.togglePopover?.(false);
  }

  override slotOf_(child: Widget): string {
    return child instanceof Appheader ? 'head' : child instanceof Appsidebar ? 'side' : '';
  }

  override getScrollNode_(): HTMLElement | null {
    return this.$n('cave');
  }

  override onChildAdded_(child: Widget): void {
    if (child instanceof Appsidebar) this.repaint_();
  }

  override onChildRemoved_(child: Widget): void {
    this.onChildAdded_(child);
  }

  override states_() {
    return [childrenOf(this).some((child) => child instanceof Appsidebar) && 'sided'];
  }

  override draw_(): Markup {
    const menu = optionalMessage('shell.menu');
    return html`<div${this.rootAttrs_()}>
      <header${this.partAttrs_('bar', 'bar')}>
        <button type="button" class="${this.$s('menu')} z-tool" popovertarget="${this.uuid}-side" aria-label="${menu}" title="${menu}"></button>
        <span${this.partAttrs_('title', 'title')}>${this.getTitle()}</span>
        <div${this.partAttrs_('head', 'head')}>${slot('head')}</div>
      </header>
      <div${this.partAttrs_('side', 'side')} popover="auto">${slot('side')}</div>
      <div id="${this.uuid}-cave" class="${this.$s('content')} z-flow" tabindex="-1">${slot()}</div>
    </div>`;
  }

  /** A page has one main landmark, and the host's comes first. */
  override afterPaint_(): void {
    const content = nodeOf(this, 'cave');
    const main = content.ownerDocument.querySelector('main,[role=main]');
    setAttribute(content, 'role', (!main || main === content) && 'main');
  }

  override doClick_(event: WidgetPointerEvent, popupOnly?: boolean): void {
    if (event.domTarget.closest(`.z-appsidebar :is(a[href],.z-navitem)`)) this.closeSidebar();
    super.doClick_(event, popupOnly);
  }

  /** The drawer would cover the control that Tab has gone on to. */
  override doBlur_(event: WidgetDomEvent): void {
    if (this.$n('cave')?.contains(relatedNode(event))) this.closeSidebar();
    super.doBlur_(event);
  }
}

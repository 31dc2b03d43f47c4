import { outlet } from '../../catalog/widgets/shell.js';
import {
  activeElement,
  defineWidget,
  focusState,
  html,
  nodeOf,
  slot,
  whileBound,
  widgetOfNode,
  withSpec,
  type Markup,
} from '../../core/toolkit.js';
import { ZulWidget } from '../base/zul-widget.js';
import { InputWidget } from '../inputs/input-widget.js';

/** Turns clicks on its desktop's links into `onNavigate`. The server answers with other children and another address. */
export class Outlet extends withSpec(ZulWidget, outlet) {
  static {
    defineWidget(outlet, this);
  }

  override $init(options?: Parameters<ZulWidget['$init']>[0]): void {
    super.$init(options);
    whileBound(this, () => {
      const controller = new AbortController();
      const { signal } = controller;
      addEventListener('click', (event) => follow(this, event), { signal });
      addEventListener('popstate', commitTyping, { signal, capture: true });
      return () => controller.abort();
    });
  }

  /** The server calls it when another page is there. As after a page load, the user starts at the top. */
  arrive(): void {
    const node = nodeOf(this);
    for (let up: Element | null = node; up; up = up.parentElement) up.scrollTop = 0;
    if (!node.contains(activeElement()) && !focusState.currentModal) node.focus({ preventScroll: true });
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_({ tabindex: -1 })}>${slot()}</div>`;
  }

  override domClass_(...args: Parameters<ZulWidget['domClass_']>): string {
    return `${super.domClass_(...args)} z-flow`;
  }
}

/** The Back button moves no focus, so the server would not know what the user has just typed. */
function commitTyping(): void {
  const input = focusState.currentFocus;
  if (input instanceof InputWidget && input.isEdited_()) input.validate();
}

function follow(widget: Outlet, event: MouseEvent): void {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
    return;
  if (link.target || link.hasAttribute('download') || widgetOfNode(link)?.desktop !== widget.desktop) return;
  if (link.origin !== location.origin || link.hash || !link.pathname.startsWith(`${widget.getBase()}/`))
    return;
  event.preventDefault();
  commitTyping();
  widget.fire('onNavigate', { url: link.pathname + link.search }, { toServer: true });
}

/// <reference types="jquery" preserve="true" />
import { jQueryFactory } from 'jquery/factory';
import { ZfuseError } from '../../protocol/index.js';
import { access, type DomEvent } from '../dom/access.js';
import { renewDelegation } from '../input/delegation.js';
import { wakeFor } from '../widget/dormant.js';
import { isWidget } from '../widget/lookup.js';
import type { Widget } from '../widget/widget.js';
import { addWidgetSelectors } from './selectors.js';

export type WidgetQuery = {
  (widget: Widget): JQuery;
  (selector: string, context: Widget): JQuery;
} & JQueryStatic;

type Init = new (selector: unknown, context?: unknown) => JQuery;

/** Even the factory offers its jQuery to a page's AMD loader, where it would take the place of the page's own. */
function privateJQuery(): JQueryStatic {
  const { define } = globalThis as { define?: { amd?: unknown } };
  const amd = define?.amd;
  if (amd) define.amd = undefined;
  const jQuery = jQueryFactory(window);
  if (amd) define.amd = amd;
  return jQuery;
}

/** Listens through jQuery, so that `trigger` reaches widgets. The page's `off('click')` leaves those on the document. */
function lastingListeners(jQuery: JQueryStatic): typeof access.listen {
  const onDocument = new Set<[type: string, handler: (event: DomEvent) => void]>();
  const { on, off } = jQuery.fn;
  jQuery.fn.off = function (this: JQuery, ...args: unknown[]) {
    Reflect.apply(off, this, args);
    if (this.is(document as never))
      for (const entry of onDocument)
        for (const method of [off, on]) Reflect.apply(method, jQuery(document), entry);
    return this;
  };
  return (target, ...entry) => {
    if (target === document) onDocument.add(entry);
    jQuery(target).on(...entry);
    return () => {
      onDocument.delete(entry);
      Reflect.apply(off, jQuery(target), entry);
    };
  };
}

function create(): WidgetQuery {
  const jQuery = privateJQuery();
  const holder = jQuery.fn as unknown as { init: Init };
  const PlainInit = holder.init;
  const nodeOf = (value: unknown) => (isWidget(value) ? (value.$n() ?? []) : value);
  holder.init = function (selector: unknown, context?: unknown) {
    // `jq(uuid, zk)` is ZK's way to say "by DOM id".
    const byId = typeof selector === 'string' && typeof context === 'function';
    // jQuery finds a DOM id without its selector engine.
    if (byId || /^#/.test(typeof selector === 'string' ? selector : '')) wakeFor();
    return byId
      ? new PlainInit(document.getElementById(selector))
      : new PlainInit(nodeOf(selector), nodeOf(context));
  } as unknown as Init;
  holder.init.prototype = jQuery.fn;
  addWidgetSelectors(jQuery);
  jQuery.Event.prototype.stop = function (this: JQuery.Event) {
    this.preventDefault();
    this.stopPropagation();
  };
  access.select = (selector) => jQuery(document).find(selector)[0];
  access.wrap = (event) => jQuery.Event(event as never, { target: event.target }) as never;
  access.listen = lastingListeners(jQuery);
  renewDelegation();
  return jQuery as WidgetQuery;
}

/** Stands in where there is no DOM, so that server-side rendering can import the package. */
function unavailable(): never {
  throw new ZfuseError('no-dom', 'jq needs a browser. Call it after the page has loaded, not on the server.');
}

/** Our private jQuery, with widgets as arguments and `$id` and `@name` in selectors. */
export const jq: WidgetQuery =
  typeof document === 'undefined' ? (Object.assign(unavailable, { fn: {} }) as never) : create();

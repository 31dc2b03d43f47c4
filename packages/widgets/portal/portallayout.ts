import { portallayout } from '../../catalog/widgets/portal.js';
import {
  childrenOf,
  defineWidget,
  html,
  nodeOf,
  slot,
  trackDrag,
  withSpec,
  type Markup,
  type Widget,
  type WidgetKeyEvent,
  type WidgetPointerEvent,
} from '../../core/toolkit.js';
import { getOwn } from '../../protocol/index.js';
import { optionalMessage } from '../../values/optional-messages.js';
import { ZulWidget } from '../base/zul-widget.js';
import { logicalKey } from '../behaviour/roving-focus.js';
import { Portalchildren } from './portalchildren.js';

interface Place {
  column: Portalchildren;
  /** The panel that is to follow, if any. */
  before: Widget | undefined;
}

/** Pixels from the window's edge within which a drag scrolls the page. */
const EDGE = 40;

function distance(widget: Widget, { clientX, clientY }: PointerEvent): number {
  const { left, right, top, bottom } = nodeOf(widget).getBoundingClientRect();
  return Math.hypot(
    Math.max(left - clientX, 0, clientX - right),
    Math.max(top - clientY, 0, clientY - bottom),
  );
}

/** Columns of panels, which the user moves by their headers or with the arrow keys on their grips. */
export class Portallayout extends withSpec(ZulWidget, portallayout) {
  static {
    defineWidget(portallayout, this);
  }

  getPanel(column: number, row: number): Widget | null {
    return this.getChildAt(column)?.getChildAt(row) ?? null;
  }

  columns_(): Portalchildren[] {
    return childrenOf(this)
      .filter((child) => child instanceof Portalchildren)
      .filter((child) => child.isVisible());
  }

  override states_() {
    return [this.getOrient(), this.getMaximizedMode()];
  }

  override draw_(): Markup {
    return html`<div${this.rootAttrs_()}>
      <div${this.partAttrs_('cave', 'content')}>${slot()}</div>
      <span${this.partAttrs_('status', 'status')} role="status"></span>
    </div>`;
  }

  /** Moves a panel for the user. */
  drop_(dragged: Widget, { column: to, before }: Place): void {
    const from = dragged.parent;
    const others = to.panels_().filter((panel) => panel !== dragged);
    const stays =
      from === to && to.panels_().indexOf(dragged) === (before ? others.indexOf(before) : others.length);
    if (!stays) to.insertBefore(dragged, before);
    const data = { from, to, dragged, droppedIndex: dragged.getChildIndex() };
    const group = to.getTitle() || this.columns_().indexOf(to) + 1;
    nodeOf(this, 'status').textContent = optionalMessage(
      'portal.place',
      group,
      to.panels_().indexOf(dragged) + 1,
    );
    dragged.$n('grip')?.focus();
    if (!stays) this.fire('onPortalMove', data);
    this.fire('onPortalDrop', { ...data });
  }

  placeAt_(dragged: Widget, point: PointerEvent): Place | undefined {
    const [column] = this.columns_().sort((one, other) => distance(one, point) - distance(other, point));
    const forward = getComputedStyle(nodeOf(this)).direction === 'rtl' ? -1 : 1;
    const isAhead = (panel: Widget) => {
      const { left, top, width, height } = nodeOf(panel).getBoundingClientRect();
      if (this.getOrient() === 'vertical' || point.clientY < top) return point.clientY < top + height / 2;
      return point.clientY < top + height && (left + width / 2 - point.clientX) * forward > 0;
    };
    return (
      column && { column, before: column.panels_().find((panel) => panel !== dragged && isAhead(panel)) }
    );
  }

  /** The panel whose grip or header holds `node`. */
  panelAt_(node: Element): Widget | undefined {
    const isHeader = !node.closest('button,a,input,select,textarea');
    return this.columns_()
      .flatMap((column) => column.panels_())
      .find((panel) => panel.$n('grip') === node || (isHeader && panel.$n('cap')?.contains(node)));
  }

  override doPointerDown_(event: WidgetPointerEvent): void {
    const panel = this.panelAt_(event.domTarget);
    if (!panel || panel.get('maximized')) return super.doPointerDown_(event);
    const node = nodeOf(panel);
    let [place, marked]: [Place?, (HTMLElement | null)?] = [];
    let scrolled = 0;
    trackDrag(event.domEvent.originalEvent, {
      // On a header a finger scrolls, unless it rests first.
      hold: event.domTarget !== panel.$n('grip'),
      start: () => node.classList.add('z-portal-dragged'),
      move: (dx, dy, point) => {
        if (!panel.desktop) return;
        const before = scrollY;
        scrollBy(0, point.clientY < EDGE ? -12 : point.clientY > innerHeight - EDGE ? 12 : 0);
        scrolled += scrollY - before;
        node.style.translate = `${dx}px ${dy + scrolled}px`;
        place = this.placeAt_(panel, point);
        marked?.classList.remove('z-portal-target');
        marked = place?.before?.$n() ?? place?.column.$n('cave');
        marked?.classList.add('z-portal-target');
      },
      end: (point) => {
        marked?.classList.remove('z-portal-target');
        node.classList.remove('z-portal-dragged');
        node.style.translate = '';
        if (point && panel.desktop && place?.column.desktop) this.drop_(panel, place);
      },
    });
  }

  override doKeyDown_(event: WidgetKeyEvent): void {
    const panel = this.panelAt_(event.domTarget);
    const step = getOwn(
      { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] },
      logicalKey(event),
    );
    const from = panel?.parent;
    if (!panel || !step || !(from instanceof Portalchildren) || event.altKey) return super.doKeyDown_(event);
    const [across = 0, along = 0] = this.getOrient() === 'vertical' ? step : step.reverse();
    const columns = this.columns_();
    const column = columns[columns.indexOf(from) + across];
    const index = Math.max(0, from.panels_().indexOf(panel) + along);
    if (column)
      this.drop_(panel, { column, before: column.panels_().filter((each) => each !== panel)[index] });
    event.stop();
  }
}

import { declareFieldFree } from '../classes/field-guard.js';
import type { Bounds } from '../dom/bounds.js';
import { html, slot, type Markup } from '../dom/markup.js';
import { widgetOfUuid } from './lookup.js';
import { deferPaint } from './painting.js';
import type { Skipper } from './skipper.js';
import { DRAWN } from './state.js';
import { closest } from './tree.js';
import { Widget } from './widget.js';

type Markers = Partial<Record<'start' | 'cave' | 'end', Comment>>;

const markersOf = new WeakMap<Widget, Markers>();

/** Comments have no index, so one walk finds the markers of all ranges around. */
function findMarkers(widget: Widget): void {
  const around = closest(widget.parent, (each) => !(each instanceof RangeWidget))?.$n();
  const walker = document.createTreeWalker(around ?? document, NodeFilter.SHOW_COMMENT);
  while (walker.nextNode()) {
    const [, kind = '', uuid] = /^z-(start|cave|end) (.+)/.exec(walker.currentNode.nodeValue ?? '') ?? [];
    const owner = uuid && (uuid === widget.uuid ? widget : widgetOfUuid(uuid));
    if (owner) markersOf.set(owner, { ...markersOf.get(owner), [kind]: walker.currentNode });
  }
}

/** A widget that may draw any number of nodes, or none. Comments mark where they begin and end. */
export class RangeWidget extends Widget {
  static {
    declareFieldFree(this);
  }

  /** False where the widget draws one element with its uuid after all. */
  isRange_(): boolean {
    return true;
  }

  override draw_(): Markup {
    return html`${slot()}`;
  }

  override redraw(out: string[], skipper?: Skipper | null): void {
    if (!this.isRange_()) return super.redraw(out, skipper);
    markersOf.delete(this);
    out.push(html`<!--z-start ${this.uuid}-->`.text);
    super.redraw(out, skipper);
    out.push(html`<!--z-end ${this.uuid}-->`.text);
  }

  override drawChildren_(out: string[], slotName: string, skipper?: Skipper | null): void {
    super.drawChildren_(out, slotName, skipper);
    if (this.isRange_()) out.push(html`<!--z-cave ${this.uuid}-->`.text);
  }

  /** The markers, where the widget was last drawn as a range. */
  markers_(): Markers | undefined {
    if (super.$n()) return undefined;
    if (!markersOf.get(this)?.start?.parentNode) findMarkers(this);
    return markersOf.get(this);
  }

  override domBounds_(): Bounds | null {
    const { start, end } = this.markers_() ?? {};
    return start && end ? [start, end] : super.domBounds_();
  }

  /** The first element of the range. */
  override $n<Found extends HTMLElement = HTMLElement>(name?: string): Found | null {
    const { start, end } = (!name && this.desktop && this.markers_()) || {};
    if (!start || !end) return super.$n(name);
    const first = start.nextElementSibling;
    return first && first.compareDocumentPosition(end) & Node.DOCUMENT_POSITION_FOLLOWING
      ? (first as Found)
      : null;
  }

  override slotEnd_(slotName: string): [Node | null, Node | null] {
    const markers = this.markers_();
    return markers ? [markers.cave?.parentNode ?? null, markers.cave ?? null] : super.slotEnd_(slotName);
  }

  override repaint_(): void {
    if (deferPaint(this)) return;
    if (!this.desktop || !(this.isRange_() || this.markers_())) super.repaint_();
    else if (this.draw_().text !== this[DRAWN]) this.rerender();
  }
}

import { Component } from '../engine/component.js';
import { dataEntry, type Event } from '../engine/event.js';
import { isHidden } from '../events/admission.js';
import { PortallayoutBase } from './generated/portallayout.generated.js';

export class Portallayout extends PortallayoutBase {
  getPanel(column: number, row: number): Component | null {
    return this.children.at(column)?.children.at(row) ?? null;
  }

  /** Returns false where there is no such column. */
  setPanel(panel: Component, column: number, row: number): boolean {
    const holder = this.children.at(column);
    if (holder) place(panel, holder, row);
    return !!holder;
  }

  override service(event: Event): Event | null {
    if (!/^onPortal(Move|Drop)$/.test(event.name)) return super.service(event);
    const [from, to, panel, index] = ['from', 'to', 'dragged', 'droppedIndex'].map((name) =>
      dataEntry(event, name),
    );
    const isColumn = (one: unknown): one is Component =>
      one instanceof Component && one.parent === this && !isHidden(one);
    const isMove = event.name === 'onPortalMove';
    const isPanel = panel instanceof Component && panel.parent === (isMove ? from : to) && !isHidden(panel);
    if (!isPanel || !isColumn(from) || !isColumn(to) || typeof index !== 'number' || index < 0) {
      // The browser has moved a panel that the server holds elsewhere.
      if (isMove) this.invalidate();
      return null;
    }
    if (!isMove) return event;
    const wasMuted = this.disableClientUpdate(true);
    try {
      place(panel, to, index);
    } finally {
      this.disableClientUpdate(wasMuted);
    }
    return event;
  }
}

function place(panel: Component, column: Component, index: number): void {
  const others = column.children.toArray().filter((child) => child !== panel);
  column.insertBefore(panel, others[index] ?? null);
}

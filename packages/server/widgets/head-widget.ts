import type { Component } from '../engine/component.js';
import { declareEventData, type Event } from '../engine/event.js';
import { HeadWidgetBase } from './generated/head-widget.generated.js';

declareEventData({ colIndex: 'int', previousWidth: 'length' });

interface ColumnChange {
  index?: number;
  column?: Component | null;
  widths?: unknown;
  hidden?: unknown;
}

/** Keeps the widths and the hidden columns that the user has chosen. */
export class HeadWidget extends HeadWidgetBase {
  override restrictionOn(name: string): string | undefined {
    if (name === 'onColSize' && !this._sizable) return 'not sizable';
    const hides = () => this.getProperty('menupopup') === 'auto' && this.getProperty('columnshide');
    return name === 'onColVisible' && !hides() ? 'without a menu that hides columns' : undefined;
  }

  override service(event: Event): Event | null {
    const data = event.data as ColumnChange;
    if (event.name === 'onColSize') {
      Object.assign(data, { colIndex: data.index, previousWidth: data.column?.getWidth() });
      this.children.forEach((header, index) => {
        const width = Array.isArray(data.widths) && data.widths[index];
        if (!/^[\d.]+px$/.test(width)) return;
        header.updateFromClient('hflex', '');
        header.updateFromClient('width', width);
      });
    } else if (event.name === 'onColVisible') {
      const hidden = [data.hidden].flat();
      for (const header of this.children) header.updateFromClient('visible', !hidden.includes(header));
    }
    return super.service(event);
  }
}

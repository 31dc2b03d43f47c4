import type { SetOptions } from '../../catalog/index.js';
import { Component } from '../engine/component.js';
import { ZulWidgetBase } from './generated/zul-widget.generated.js';

type PopupReference = Component | string | null;
type Setting = string | number | null;

function referenceTo(
  popup: PopupReference,
  settings: Record<string, Setting | undefined> = {},
): string | null {
  if (!popup) return null;
  const given = Object.entries(settings).filter(([, value]) => value != null);
  const name = popup instanceof Component ? `uuid(${popup.uuid})` : popup;
  return [name, ...given.map((entry) => entry.join('='))].join(', ');
}

/** `popup`, `context` and `tooltip` also take the popup itself. */
export class ZulWidget extends ZulWidgetBase {
  override setPopup(popup: PopupReference, options?: SetOptions): this {
    return this.assignProperty('popup', referenceTo(popup), options);
  }
  override setContext(popup: PopupReference, options?: SetOptions): this {
    return this.assignProperty('context', referenceTo(popup), options);
  }
  override setTooltip(popup: PopupReference, options?: SetOptions): this {
    return this.assignProperty('tooltip', referenceTo(popup), options);
  }

  setPopupAttributes(popup: PopupReference, ...[position, x, y, type]: Setting[]): this {
    return this.setPopup(referenceTo(popup, { position, x, y, type }));
  }
  setContextAttributes(popup: PopupReference, ...[position, x, y, type]: Setting[]): this {
    return this.setContext(referenceTo(popup, { position, x, y, type }));
  }
  setTooltipAttributes(popup: PopupReference, ...[position, x, y, delay]: Setting[]): this {
    return this.setTooltip(referenceTo(popup, { position, x, y, delay }));
  }
}

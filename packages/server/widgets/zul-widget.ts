import type { SetOptions } from '../../catalog/index.js';
import { Component } from '../components/component.js';
import { ZulWidgetBase } from '../generated/zul-widget.generated.js';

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
    return super.setPopup(referenceTo(popup), options);
  }
  override setContext(popup: PopupReference, options?: SetOptions): this {
    return super.setContext(referenceTo(popup), options);
  }
  override setTooltip(popup: PopupReference, options?: SetOptions): this {
    return super.setTooltip(referenceTo(popup), options);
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

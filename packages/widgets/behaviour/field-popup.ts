import { afterPass, nodeOf, partOf, type Widget } from '../../core/toolkit.js';
import { openPopup } from './anchored-popup.js';

interface PopupField extends Widget {
  isOpen(): boolean;
  isDisabled(): boolean;
  setOpen(open: boolean): unknown;
}

const popupOf = partOf((): { close?: () => void } => ({}));

/** Opens or closes the field's popup for the user, and fires `onOpen`. */
export function changeOpen(field: PopupField, open: boolean): void {
  if (open === field.isOpen() || (open && field.isDisabled())) return;
  field.setOpen(open);
  field.fire('onOpen', { open });
}

/** For `afterPaint_`: shows the sub-node `pp` below the field while that is `open`, with its active option in sight. */
export function syncPopup(field: PopupField, matchWidth = true): void {
  const popup = popupOf(field);
  afterPass(() => {
    if (!field.desktop) return;
    if (!field.isOpen() || field.isDisabled()) return popup.close?.();
    const node = nodeOf(field, 'pp');
    popup.close ??= openPopup(field, node, {
      anchor: nodeOf(field),
      matchWidth,
      onClose(cause) {
        popup.close = undefined;
        // A popup that goes with a redraw comes back after it.
        if (cause !== 'unbound') changeOpen(field, false);
      },
    });
    node.querySelector('.z-option-active')?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
  });
}

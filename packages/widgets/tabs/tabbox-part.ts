import { closest, type Widget } from '../../core/toolkit.js';
import type { Tabbox } from './tabbox.js';

/** The tabbox of a tab, a panel, or the list of either. */
export function tabboxOf(part: Widget): Tabbox | null {
  return closest(part.parent, (each): each is Tabbox => each.spec_.tags.includes('tabbox'));
}

import { requireExecution } from '../engine/context.js';
import { dataEntry, type Event } from '../engine/event.js';
import type { Page } from '../engine/page.js';
import { prefixOf } from '../navigation/addresses.js';
import { followUser } from '../navigation/router.js';
import { OutletBase } from './generated/outlet.generated.js';

export class Outlet extends OutletBase {
  override onPageAttached(page: Page, oldPage: Page | null): void {
    super.onPageAttached(page, oldPage);
    this.storeProperty('base', prefixOf(page.desktop));
    if (!oldPage) page.desktop.addEventListener('onHistoryPopState', followHistory);
  }

  override onPageDetached(oldPage: Page): void {
    super.onPageDetached(oldPage);
    oldPage.desktop.removeEventListener('onHistoryPopState', followHistory);
  }

  /** A link may be in a dialog, above the outlet. */
  override awaitsEvent(name: string): boolean {
    return name === 'onNavigate';
  }

  /** A listener keeps the user here by `event.stopPropagation()`. */
  onNavigate(event: Event): Promise<void> {
    return followUser(requireExecution('onNavigate').desktop, String(dataEntry(event, 'url')), false);
  }
}

function followHistory(event: Event): Promise<void> {
  return followUser(requireExecution('onHistoryPopState').desktop, String(dataEntry(event, 'url')), true);
}

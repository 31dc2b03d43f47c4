import { closeButton } from '../../core/notices/tray.js';
import {
  addToTray,
  html,
  onceUnbound,
  parseElement,
  showNotification,
  type Desktop,
} from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import type { Entry } from './entries.js';

const SHOWN_FOR = 15_000;

/** Says that the page is new. Texts that found no place in it stay on show, to be copied. */
export function announceReturn(desktop: Desktop, entries: Entry[], misplaced: Entry[]): void {
  if (!misplaced.length) {
    const text = `${message('renewed')} ${entries.length ? message('restored') : ''}`;
    return void showNotification(text, { closable: true, duration: SHOWN_FOR }, desktop);
  }
  const texts = misplaced.map(({ content }) => content).filter((content) => typeof content === 'string');
  const warning = message('partlyRestored');
  const copy = html`<textarea class="z-field" readonly aria-label="${warning}" rows="3">${texts.join('\n')}</textarea>`;
  const notice = parseElement(
    html`<div class="z-notice z-notification z-notification-warning z-recovery" role="alert"><span>${message('renewed')} ${warning}${texts.length > 0 && copy}</span>${closeButton()}</div>`,
  );
  onceUnbound(desktop, addToTray(notice));
}

import { closeButton } from '../../core/notices/tray.js';
import { addToTray, html, onceUnbound, parseElement, type Desktop } from '../../core/toolkit.js';
import { message } from '../../values/index.js';
import type { Entry } from './entries.js';

/** Says that the page is new. Texts that found no place in it are shown, to be copied. */
export function announceReturn(desktop: Desktop, entries: Entry[], misplaced: Entry[]): void {
  const texts = misplaced.map(({ content }) => content).filter((content) => typeof content === 'string');
  const outcome = misplaced.length ? message('partlyRestored') : entries.length ? message('restored') : '';
  const copy = html`<textarea class="z-field" readonly aria-label="${outcome}" rows="3">${texts.join('\n')}</textarea>`;
  const notice = parseElement(
    html`<div class="z-notice z-notification z-notification-${misplaced.length ? 'warning' : 'info'} z-recovery" role="status"><span>${message('renewed')} ${outcome}${texts.length > 0 && copy}</span>${closeButton()}</div>`,
  );
  onceUnbound(desktop, addToTray(notice));
}

import type { EventSpec } from '../../catalog/index.js';
import { declareEvent } from '../engine/event.js';

/** What a browser may say of the desktop itself. Each goes to the desktop, its pages and their roots. */
export const DESKTOP_EVENTS: ReadonlyMap<string, EventSpec> = new Map<string, EventSpec>([
  ['onBookmarkChange', { data: { bookmark: 'string' } }],
  ['onHistoryPopState', { data: { state: 'json', url: 'string' } }],
  ['onGroup', { automatic: true, data: { tab: 'string' } }],
  ['onEcho', { automatic: true }],
  [
    'onClientInfo',
    {
      automatic: true,
      data: {
        timeZone: 'string',
        timeZoneOffset: 'number',
        locale: 'string',
        screenWidth: 'number',
        screenHeight: 'number',
        colorDepth: 'number',
        desktopWidth: 'number',
        desktopHeight: 'number',
        desktopXOffset: 'number',
        desktopYOffset: 'number',
        devicePixelRatio: 'number',
        orientation: 'string',
      },
    },
  ],
]);

DESKTOP_EVENTS.forEach(declareEvent);

import type { Readable } from 'node:stream';
import { getOwn, isRecord, wrongType, ZfuseError } from '../../protocol/index.js';
import type { Desktop } from '../engine/desktop.js';
import { declareEventData, type UploadEvent } from '../engine/event.js';
import type { Media } from '../media/media.js';
import { randomId } from '../random-id.js';
import { withRoute } from '../route-key.js';

/** Below the application's prefix. Then come the desktop's id, a key and the file's name. */
export const MEDIA_PATH = '/zkau/media/';

declareEventData({ media: 'json', medias: 'json' });

export interface Download {
  readonly media: Media;
  /** Sent in place of the media's content, once. */
  readonly stream?: Readable;
}

/** Below the application's prefix. The name is there for "save as" alone. */
export function mediaPath(desktop: Desktop, key: string, name: string): string {
  const step = encodeURIComponent(name.replace(/^\.*$|[^\p{L}\p{N}. -]/gu, '_'));
  return withRoute(desktop, `${MEDIA_PATH}${desktop.id}/${key}/${step}`);
}

/** A desktop's files on their way: uploads that wait for their event, and downloads on offer. */
export class Transfers {
  /** Uploads under way. */
  arriving = 0;
  readonly arrived = new Map<string, Media>();
  readonly downloads = new Map<string, Download>();

  constructor(private readonly desktop: Desktop) {
    desktop.whenDestroyed(() => this.downloads.forEach(({ stream }) => stream?.destroy()));
  }

  /** Returns the download's path. It stays for a retry until newer ones push it out. */
  offer(download: Download): string {
    const { downloads, desktop } = this;
    for (const [key, { stream }] of downloads) {
      if (downloads.size < desktop.webApp.limits.files) break;
      downloads.delete(key);
      stream?.destroy();
    }
    const key = randomId(9);
    downloads.set(key, download);
    return mediaPath(desktop, key, download.media.name);
  }

  /** Turns the data of a browser's `onUpload` into that of the server's. Each file can be claimed once. */
  claim(data: unknown): UploadEvent['data'] {
    const files = isRecord(data) ? getOwn(data, 'files') : undefined;
    if (!Array.isArray(files)) throw wrongType('files', 'a list', files);
    const medias = files.flatMap((entry: { id?: string } | null) => {
      const media = this.arrived.get(entry?.id ?? '');
      this.arrived.delete(entry?.id ?? '');
      return media ?? [];
    });
    if (!medias[0]) throw new ZfuseError('wrong-type', 'it names no file that was uploaded');
    return { media: medias[0], medias };
  }
}

const byDesktop = new WeakMap<Desktop, Transfers>();

export const transfersIfAny = (desktop: Desktop): Transfers | undefined => byDesktop.get(desktop);

export function transfersOf(desktop: Desktop): Transfers {
  let transfers = byDesktop.get(desktop);
  if (!transfers) byDesktop.set(desktop, (transfers = new Transfers(desktop)));
  return transfers;
}

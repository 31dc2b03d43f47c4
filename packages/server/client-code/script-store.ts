import { createHmac } from 'node:crypto';
import { randomId } from '../random-id.js';
import { withRoute } from '../route-key.js';
import { BoundedCache } from './bounded-cache.js';
import type { Compiled } from './client-code.js';

/** Below the application's prefix. */
export const CODE_PATH = '/zkau/code/';

/** A desktop that has loaded more pieces than this forgets them, and may load one twice. */
const REMEMBERED = 1000;

/** The desktop that a script is for. */
export interface ScriptClient {
  readonly contextPath: string;
  readonly route?: string;
  readonly outbox: { loadedCode?: Set<string> };
}

/** Scripts and stylesheets made of text in pages. An address names one content, so it can be cached for ever. */
export class ScriptStore {
  private readonly files: BoundedCache<string>;
  /** The text may hold a user's data, so its address must not be computable from a guess at the text. */
  private readonly secret = randomId();

  /** Told of each file that a browser is about to be sent to. */
  onPublish: ((name: string, text: string) => void) | undefined;

  constructor(bytes: number) {
    this.files = new BoundedCache(bytes);
  }

  get(name: string): string | undefined {
    return this.files.get(name);
  }

  /** Returns the URL. */
  publish(desktop: ScriptClient, text: string, extension: 'js' | 'css'): string {
    const name = `${createHmac('sha256', this.secret).update(text).digest('base64url').slice(0, 22)}.${extension}`;
    this.files.set(name, text, text.length + 200);
    this.onPublish?.(name, text);
    return desktop.contextPath + withRoute(desktop, CODE_PATH + name);
  }

  /** One script with those pieces that the desktop's browser lacks. From now on they count as loaded. */
  missingCode(desktop: ScriptClient, pieces: ReadonlySet<Compiled>): string {
    if (!pieces.size) return '';
    const loaded = (desktop.outbox.loadedCode ??= new Set());
    if (loaded.size > REMEMBERED) loaded.clear();
    let text = '';
    for (const piece of pieces) {
      if (!loaded.has(piece.name)) text += `zk.register('${piece.name}', ${piece.factory});\n`;
      loaded.add(piece.name);
    }
    return text;
  }
}

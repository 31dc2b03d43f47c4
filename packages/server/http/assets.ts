import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { notFound } from '../refusal.js';
import { acceptsEncoding, FOR_EVER, JSON_TYPE, SCRIPT_TYPE, STYLE_TYPE } from './answers.js';
import type { Exchange } from './exchange.js';

/** Below the application's prefix. The next step is a hash of all assets, so relative URLs among them hold. */
export const ASSET_PATH = '/zkau/web/';

const NAME = /^(zk(-[\w-]+)?\.(js|css)|locales\/[\w-]+\.js)(\.map)?$/;

const PACKERS = {
  br: (data: Buffer) => promisify(brotliCompress)(data, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gzip: (data: Buffer) => promisify(gzip)(data, { level: 9 }),
};

/** This file is `dist/esm/server/http/assets.js` in the package, and under `packages/` in the repository. */
function packagedFolder(): string {
  const above = join(fileURLToPath(import.meta.url), '../../../..');
  return basename(above) === 'dist' ? above : join(above, 'dist');
}

const list = (folder: string) => (existsSync(folder) ? readdirSync(folder).sort() : []);

/** zfuse's own browser files, read once and compressed when first asked for. */
export class Assets {
  private readonly files = new Map<string, Buffer>();
  private readonly packed = new Map<string, Promise<Buffer>>();
  private readonly version: string;

  constructor(folder = packagedFolder()) {
    const hash = createHash('sha256');
    const names = [...list(folder), ...list(join(folder, 'locales')).map((name) => `locales/${name}`)];
    for (const name of names.filter((candidate) => NAME.test(candidate))) {
      const content = readFileSync(join(folder, name));
      this.files.set(name, content);
      hash.update(name).update(content);
    }
    this.version = hash.digest('hex').slice(0, 12);
  }

  has(name: string): boolean {
    return this.files.has(name);
  }

  /** Below the application's prefix. */
  pathOf(name: string): string {
    return `${ASSET_PATH}${this.version}/${name}`;
  }

  /** Without the present hash, as a foreign page writes it, the file is served but checked at each use. */
  async serve({ request, response, path }: Exchange): Promise<void> {
    const name = path.slice(ASSET_PATH.length).replace(/^[\da-f]{12}\//, '');
    let body = this.files.get(name);
    if (!body) throw notFound();
    const etag = `W/"${this.version}"`;
    const type = name.endsWith('.js') ? SCRIPT_TYPE : name.endsWith('.css') ? STYLE_TYPE : JSON_TYPE;
    const lifetime = path === this.pathOf(name) ? `public, ${FOR_EVER}` : 'no-cache';
    const headers = { 'content-type': type, 'cache-control': lifetime, etag, vary: 'Accept-Encoding' };
    if (request.headers['if-none-match'] === etag) return void response.writeHead(304, headers).end();
    const encoding = (['br', 'gzip'] as const).find((candidate) => acceptsEncoding(request, candidate));
    if (encoding) {
      const key = `${encoding} ${name}`;
      const packed = this.packed.get(key) ?? PACKERS[encoding](body);
      this.packed.set(key, packed);
      body = await packed;
      response.setHeader('content-encoding', encoding);
    }
    response.writeHead(200, { ...headers, 'content-length': body.length }).end(body);
  }
}

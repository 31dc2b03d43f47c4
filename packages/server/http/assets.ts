import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import type { Manifest } from '../../protocol/index.js';
import { notFound } from '../refusal.js';
import { acceptsEncoding, FOR_EVER, JSON_TYPE, SCRIPT_TYPE, STYLE_TYPE } from './answers.js';
import type { Exchange } from './exchange.js';

/** Below the application's prefix. The next step is a hash of all assets, so relative URLs among them hold. */
export const ASSET_PATH = '/zkau/web/';

const NAME = /^(zk(-[\w-]+)?\.(js|css)|locales\/[\w-]+\.js|chunks\/[\w.-]+\.(js|css))(\.map)?$/;

const SUFFIXES = { br: '.br', gzip: '.gz' };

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

/** zfuse's own browser files. Those that pages load are read at the start, so that an upgrade on disk cannot mix releases. */
export class Assets {
  /** Absent where the folder holds only `zk.js` and `zk.css`. */
  readonly manifest: Manifest | undefined;
  private readonly files = new Map<string, Buffer>();
  private readonly sourceMaps = new Set<string>();
  /** By name with its suffix: as the build stored it, or else compressed when first asked for. */
  private readonly packed = new Map<string, Buffer | Promise<Buffer>>();
  private readonly version: string;

  constructor(private readonly folder = packagedFolder()) {
    const hash = createHash('sha256');
    const names = new Set(
      ['', 'locales/', 'chunks/'].flatMap((path) => list(join(folder, path)).map((name) => path + name)),
    );
    const read = (name: string) => readFileSync(join(folder, name));
    for (const name of [...names].filter((candidate) => NAME.test(candidate))) {
      if (name.endsWith('.map')) this.sourceMaps.add(name);
      else {
        const content = read(name);
        this.files.set(name, content);
        hash.update(name).update(content);
        for (const stored of Object.values(SUFFIXES).map((suffix) => name + suffix))
          if (names.has(stored)) this.packed.set(stored, read(stored));
      }
    }
    this.version = hash.digest('hex').slice(0, 12);
    if (names.has('manifest.json') && this.has('zk-loader.js'))
      this.manifest = JSON.parse(`${read('manifest.json')}`);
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
    let body = this.sourceMaps.has(name) ? await readFile(join(this.folder, name)) : this.files.get(name);
    if (!body) throw notFound();
    const etag = `W/"${this.version}"`;
    const type = name.endsWith('.js') ? SCRIPT_TYPE : name.endsWith('.css') ? STYLE_TYPE : JSON_TYPE;
    const isHashed = path === this.pathOf(name) || name.startsWith('chunks/');
    const lifetime = isHashed ? `public, ${FOR_EVER}` : 'no-cache';
    const headers = { 'content-type': type, 'cache-control': lifetime, etag, vary: 'Accept-Encoding' };
    if (request.headers['if-none-match'] === etag) return void response.writeHead(304, headers).end();
    const encoding = (['br', 'gzip'] as const).find((candidate) => acceptsEncoding(request, candidate));
    if (encoding) {
      const key = name + SUFFIXES[encoding];
      const packed = this.packed.get(key) ?? PACKERS[encoding](body);
      this.packed.set(key, packed);
      body = await packed;
      response.setHeader('content-encoding', encoding);
    }
    response.writeHead(200, { ...headers, 'content-length': body.length }).end(body);
  }
}

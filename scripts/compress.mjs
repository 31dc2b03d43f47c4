// Stores the browser's files as brotli and gzip too, for servers to send as they are.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';

const FOLDERS = ['dist', 'dist/chunks', 'dist/locales'];

async function compress(file) {
  const content = readFileSync(file);
  writeFileSync(`${file}.br`, await promisify(brotliCompress)(content));
  writeFileSync(`${file}.gz`, await promisify(gzip)(content, { level: 9 }));
}

export async function compressAssets() {
  const files = FOLDERS.flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`));
  await Promise.all(files.filter((file) => /\.(js|css)$/.test(file)).map(compress));
}

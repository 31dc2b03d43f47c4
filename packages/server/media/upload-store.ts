import { createWriteStream, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Limits } from '../limits.js';
import { randomId } from '../random-id.js';
import { overLimit } from '../refusal.js';

export interface StoredFile {
  readonly file: string;
  remove(): void;
}

/** Those of stores that were not closed. */
const openFolders = new Set<string>();

function removeOpenFolders(): void {
  for (const folder of openFolders) rmSync(folder, { recursive: true, force: true });
}

/** The folder goes when the process exits, at the latest. */
function makeFolder(): string {
  if (!process.listeners('exit').includes(removeOpenFolders)) process.on('exit', removeOpenFolders);
  const folder = mkdtempSync(join(tmpdir(), 'zfuse-'));
  openFolders.add(folder);
  return folder;
}

/** Uploaded files, in a private temporary folder. Their names there owe nothing to the browser. */
export class UploadStore {
  private folder: string | undefined;
  private bytes = 0;

  constructor(private readonly limits: Limits) {}

  /** Streams `source` to disk. Where it fails, nothing stays. */
  async add(source: Readable): Promise<StoredFile> {
    // Systems clear old temporary files under a running server.
    if (!this.folder || !existsSync(this.folder)) this.folder = makeFolder();
    const file = join(this.folder, randomId(12, 'hex'));
    let size = 0;
    const remove = () => {
      this.bytes -= size;
      size = 0;
      // What cannot be deleted now goes with the folder.
      rm(file, { force: true }).catch(() => {});
    };
    const count = (chunk: Buffer) => {
      size += chunk.length;
      this.bytes += chunk.length;
      if (this.bytes <= this.limits.storedBytes) return chunk;
      throw overLimit(507, this.limits, 'storedBytes', 'The server has no room for more files');
    };
    const sink = createWriteStream(file);
    try {
      await pipeline(
        source,
        async function* (chunks: AsyncIterable<Buffer>) {
          for await (const chunk of chunks) yield count(chunk);
        },
        sink,
      );
      return { file, remove };
    } catch (error) {
      // The file may not even be open yet.
      if (sink.closed) remove();
      else sink.once('close', remove);
      throw error;
    }
  }

  async close(): Promise<void> {
    if (!this.folder) return;
    await rm(this.folder, { recursive: true, force: true });
    openFolders.delete(this.folder);
  }
}

import { createReadStream, createWriteStream, readFileSync, statSync } from 'node:fs';
import { access, mkdir } from 'node:fs/promises';
import { dirname, extname, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { lookup } from 'mime-types';
import { messageOf, quote, wrongType, ZfuseError } from '../../protocol/index.js';
import { decodeText } from '../../zuml/index.js';

const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+(;[ -~]*)?$/;

/** A named file's content, in memory or on disk. */
export class Media {
  readonly contentType: string;
  /** In bytes. */
  readonly size: number;
  /** @internal */
  readonly content: Buffer | { file: string };

  /** Without a `contentType`, the name's extension decides. Text is stored as UTF-8. */
  constructor(
    readonly name: string,
    contentType: string | null,
    content: string | Uint8Array | { file: string },
  ) {
    const type = contentType || lookup(name) || 'application/octet-stream';
    if (!MEDIA_TYPE.test(type)) throw wrongType(`The type of ${name}`, 'one such as "text/csv"', type);
    const isText = typeof content === 'string';
    this.contentType = isText && !type.includes(';') ? `${type}; charset=utf-8` : type;
    if (isText || content instanceof Uint8Array) this.content = Buffer.from(content);
    else if (typeof content?.file === 'string') this.content = content;
    else throw wrongType(`The content of ${name}`, 'text, bytes or { file }', content);
    this.size = 'file' in this.content ? statSync(this.content.file).size : this.content.length;
  }

  /** The name's extension in lower case, without the dot. */
  get format(): string {
    return extname(this.name).slice(1).toLowerCase();
  }
  getName(): string {
    return this.name;
  }
  getFormat(): string {
    return this.format;
  }
  getContentType(): string {
    return this.contentType;
  }
  isBinary(): boolean {
    return !/^text\/|[/+](json|xml)\b/.test(this.contentType);
  }

  /** Reads it all at once. For a large file, use `getStreamData` or `saveTo`. */
  getByteData(): Buffer {
    return 'file' in this.content ? readFileSync(this.content.file) : this.content;
  }
  getStringData(encoding = 'utf-8'): string {
    return decodeText(this.getByteData(), encoding);
  }
  getStreamData(): Readable {
    return 'file' in this.content ? createReadStream(this.content.file) : Readable.from([this.content]);
  }
  /** Makes missing folders, and replaces a file. A relative path starts at the process's working directory. */
  async saveTo(file: string | URL): Promise<void> {
    const target = file instanceof URL ? fileURLToPath(file) : resolve(file);
    try {
      await mkdir(dirname(target), { recursive: true });
      // A discarded upload must not empty the file that it was to replace.
      if ('file' in this.content) await access(this.content.file);
      await pipeline(this.getStreamData(), createWriteStream(target));
    } catch (cause) {
      throw new ZfuseError(
        'cannot-write',
        `Cannot save ${quote(this.name)} as ${target}: ${messageOf(cause)}`,
        { cause },
      );
    }
  }

  /** Deletes an uploaded file now, instead of when its desktop ends. */
  discard(): void {}
}

/** A picture. An upload whose type is `image/…` is one, and so is also `instanceof Image`. */
export class AImage extends Media {
  constructor(...args: ConstructorParameters<typeof Media> | [name: string, bytes: Uint8Array]) {
    super(args[0], args.length === 2 ? null : args[1], args.length === 2 ? args[1] : args[2]);
  }
}

import type { OutgoingHttpHeader, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { WRITING_METHODS } from './host-middleware.js';

/** The little of Fastify's reply that is used, so that zfuse does not depend on it. */
export interface Reply {
  raw: ServerResponse;
  getHeaders(): Record<string, OutgoingHttpHeader | undefined>;
  header(name: string, value: unknown): unknown;
  removeHeader(name: string): unknown;
  code(status: number): unknown;
  send(payload?: unknown): unknown;
  hijack(): unknown;
}

type Method = (typeof WRITING_METHODS)[number];
type Call = [method: Method, args: unknown[]];

/** `writeHead` takes its headers as an object, as pairs, or as a flat list. */
function applyHead(response: ServerResponse, [status, ...rest]: unknown[]): void {
  response.statusCode = Number(status);
  if (typeof rest[0] === 'string') response.statusMessage = rest[0];
  const headers = rest.find((argument) => typeof argument === 'object') ?? {};
  if (Array.isArray(headers)) {
    const list = headers.every(Array.isArray) ? headers.flat() : headers;
    for (let index = 0; index < list.length; index += 2) response.appendHeader(list[index], list[index + 1]);
  } else setHeaders(response, headers as OutgoingHttpHeaders);
}

function setHeaders(response: ServerResponse, headers: OutgoingHttpHeaders): void {
  for (const [name, value] of Object.entries(headers))
    if (value !== undefined) response.setHeader(name, value);
}

/** The body that `end` was given. Text stays text for the hooks, where UTF-8 gives the same bytes. */
function payloadOf([body, encoding]: unknown[]): unknown {
  if (typeof body !== 'string') return body instanceof Uint8Array ? body : undefined;
  const bytes = typeof encoding === 'string' && Buffer.from(body, encoding as BufferEncoding);
  return bytes && bytes.toString() !== body ? bytes : body;
}

/**
 * Holds what is written to Node's response until Fastify's `onSend` hooks have run, in which its session and
 * cookie plugins save. An answer that is written whole is then Fastify's to send. Of a stream the hooks see the headers.
 */
export class HeldReply {
  private readonly hostHeaders: OutgoingHttpHeaders;
  private readonly calls: Call[] = [];
  private state: 'unwritten' | 'held' | 'whole' | 'streamed' | 'released' = 'unwritten';

  constructor(private readonly reply: Reply) {
    const { raw } = reply;
    this.hostHeaders = this.moveHeadersToResponse();
    for (const method of WRITING_METHODS) {
      const write = raw[method];
      // Other code may wrap this in turn, and call it after the release.
      const held = (...args: unknown[]) =>
        this.state === 'released' ? Reflect.apply(write, raw, args) : this.hold(method, args);
      Reflect.set(raw, method, held);
    }
  }

  /** Answers without the hooks. */
  takeOver(): void {
    this.release();
    this.reply.hijack();
  }

  /** For the route's own `onSend`, which follows the host's. Returns whether Fastify is to send the payload. */
  afterHooks(): boolean {
    const { raw } = this.reply;
    const isStreamed = this.state === 'streamed';
    this.release();
    if (!isStreamed) return true;
    this.moveHeadersToResponse();
    this.reply.hijack();
    for (const [method, args] of this.calls.splice(0)) Reflect.apply(raw[method], raw, args);
    if (!raw.writableNeedDrain) raw.emit('drain');
    return false;
  }

  /** A hook has failed, and Fastify answers with its error instead. */
  discard(): void {
    const { reply } = this;
    this.release();
    for (const name in reply.getHeaders()) if (!(name in this.hostHeaders)) reply.removeHeader(name);
    // A stream may still write after that answer's end.
    reply.raw.on('error', () => {});
  }

  private hold(method: Method, args: unknown[]): unknown {
    const { raw } = this.reply;
    if (method === 'writeHead') applyHead(raw, args);
    else this.calls.push([method, args]);
    if (this.state === 'unwritten') {
      this.state = 'held';
      Object.defineProperty(raw, 'headersSent', { value: true, configurable: true });
      // An `end` often follows at once.
      queueMicrotask(() => this.send());
    }
    return method === 'write' ? false : raw;
  }

  private send(): void {
    const { reply } = this;
    const { raw } = reply;
    if (this.state !== 'held') return;
    try {
      for (const [name, value] of Object.entries(raw.getHeaders())) {
        raw.removeHeader(name);
        reply.header(name, value);
      }
      reply.code(raw.statusCode);
      const [method, args = []] = this.calls[0] ?? [];
      this.state = method === 'end' ? 'whole' : 'streamed';
      const done = args.at(-1);
      if (method === 'end' && typeof done === 'function') raw.once('finish', () => done());
      reply.send(method === 'end' ? payloadOf(args) : Readable.from([]));
    } catch (error) {
      reply.send(error);
    }
  }

  private release(): void {
    this.state = 'released';
    Reflect.deleteProperty(this.reply.raw, 'headersSent');
  }

  private moveHeadersToResponse(): OutgoingHttpHeaders {
    const headers = this.reply.getHeaders();
    for (const name in headers) this.reply.removeHeader(name);
    setHeaders(this.reply.raw, headers);
    return headers;
  }
}

import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { text } from 'node:stream/consumers';

const STRICT_POLICY =
  "default-src 'self'; img-src 'self' data:; require-trusted-types-for 'script'; trusted-types zfuse";

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };

/** A page with the script tag and one mount block. */
export function pageWith(mount, head = '') {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,">
    <link rel="stylesheet" href="/dist/zk.css"><script src="/dist/zk.js"></script>${head}
    <body><main><script type="application/json" data-zk-mount>${JSON.stringify(mount).replaceAll('<', '\\u003c')}</script></main>`;
}

/** A server that knows only the protocol, as anyone's might. A test scripts it through its fields. */
export class JsonSite {
  /** Text, or a request listener, by path. */
  routes = {};
  /** The policy of its pages. `''` for none. */
  policy = STRICT_POLICY;
  /** The bodies posted to /au. */
  requests = [];
  /** Gives the commands of a reply, or answers by itself through `response`. */
  answer = (_body, _response, _request) => [];

  get events() {
    return this.requests.flatMap((request) => request.events ?? []);
  }

  async start() {
    this.server = createServer((request, response) => this.handle(request, response));
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.server.address().port}`;
    return this;
  }

  stop() {
    this.server.close().closeAllConnections();
  }

  async handle(request, response) {
    const { pathname } = new URL(request.url, this.url);
    const built = pathname.startsWith('/dist/') && existsSync(`.${pathname}`) && readFileSync(`.${pathname}`);
    const route = this.routes[pathname] ?? built;
    if (typeof route === 'function') return route(request, response);
    if (route) {
      if (this.policy) response.setHeader('Content-Security-Policy', this.policy);
      return response.writeHead(200, { 'Content-Type': TYPES[extname(pathname)] ?? 'text/html' }).end(route);
    }
    if (pathname !== '/au') return response.writeHead(404).end();
    const body = JSON.parse(await text(request));
    this.requests.push(body);
    const commands = await this.answer(body, response, request);
    if (response.headersSent || response.destroyed) return;
    response
      .writeHead(200, { 'Content-Type': 'application/json' })
      .end(JSON.stringify({ commands: commands ?? [] }));
  }
}

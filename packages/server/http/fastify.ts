import type { IncomingMessage } from 'node:http';
import type { WebApp } from '../engine/web-app.js';
import type { Arrival } from './exchange.js';
import { HeldReply, type Reply } from './fastify-reply.js';
import type { Traffic } from './traffic.js';

interface RouteHooks {
  onSend(request: unknown, reply: Reply, payload: unknown, done: () => void): void;
  onError(request: unknown, reply: Reply, error: unknown, done: () => void): void;
}

/** The little of Fastify that is used, so that zfuse does not depend on it. */
export interface FastifyScope {
  prefix: string;
  removeAllContentTypeParsers(): void;
  addContentTypeParser(
    type: '*',
    parse: (request: unknown, body: unknown, done: (error: null) => void) => void,
  ): unknown;
  addHook(name: 'preClose', hook: () => Promise<void>): unknown;
  all(
    path: string,
    hooks: RouteHooks,
    handle: (request: { raw: IncomingMessage }, reply: Reply) => void,
  ): unknown;
}

/** The start of `url` that Fastify matched with `pattern`, which may have parameters such as `/t/:tenant(^\d+)`. */
function matchedPrefix(pattern: string, url: string): string {
  const steps = pattern.replace(/\(.*?\)|\/$/g, '').split('/').length;
  return url.replace(/\?.*/s, '').split('/', steps).join('/');
}

/** Hands all below the plugin's prefix to `serve`, with the body unread, after the host's hooks have run. */
export function fastifyPlugin(
  app: WebApp,
  openTraffic: () => Traffic,
  serve: (arrival: Arrival) => void,
): (scope: FastifyScope) => Promise<void> {
  return async (scope) => {
    const traffic = openTraffic();
    const replies = new WeakMap<Reply, HeldReply>();
    const hooks: RouteHooks = {
      onSend(_request, reply, _payload, done) {
        if (replies.get(reply)?.afterHooks() ?? true) done();
      },
      onError(_request, reply, _error, done) {
        replies.get(reply)?.discard();
        done();
      },
    };
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', (_request, _body, done) => done(null));
    scope.addHook('preClose', async () => {
      traffic.stop();
      for (const { link } of app.desktops.values()) link?.close();
    });
    for (const path of ['/', '/*']) {
      scope.all(path, { ...hooks }, (hostRequest, reply) => {
        const request = hostRequest.raw;
        const held = new HeldReply(reply);
        replies.set(reply, held);
        app.remoteAddresses.link(request, hostRequest);
        const prefix = matchedPrefix(scope.prefix, request.url ?? '');
        serve({
          request,
          response: reply.raw,
          hostRequest,
          prefix,
          traffic,
          takeOver: () => held.takeOver(),
        });
      });
    }
  };
}

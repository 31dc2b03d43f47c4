import type { IncomingMessage, OutgoingHttpHeader, ServerResponse } from 'node:http';

/** The little of Fastify that is used, so that zfuse does not depend on it. */
interface Reply {
  raw: ServerResponse;
  getHeaders(): Record<string, OutgoingHttpHeader | undefined>;
  hijack(): unknown;
}

export interface FastifyScope {
  prefix: string;
  removeAllContentTypeParsers(): void;
  addContentTypeParser(
    type: '*',
    parse: (request: unknown, body: unknown, done: (error: null) => void) => void,
  ): unknown;
  all(path: string, handle: (request: { raw: IncomingMessage }, reply: Reply) => void): unknown;
}

export type Serve = (
  request: IncomingMessage,
  response: ServerResponse,
  prefix: string,
  host: unknown,
) => void;

/** Hands all below the plugin's prefix to `serve`, with the body unread, after the host's hooks have run. */
export function fastifyPlugin(serve: Serve): (scope: FastifyScope) => Promise<void> {
  return async (scope) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', (_request, _body, done) => done(null));
    for (const path of ['/', '/*']) {
      scope.all(path, (request, reply) => {
        for (const [name, value] of Object.entries(reply.getHeaders()))
          if (value !== undefined) reply.raw.setHeader(name, value);
        reply.hijack();
        serve(request.raw, reply.raw, scope.prefix.replace(/\/$/, ''), request);
      });
    }
  };
}

import { json } from 'node:stream/consumers';

/** A request listener that speaks the protocol. `answer` takes a request and returns commands. */
export function jsonEndpoint(answer) {
  return async (request, response) => {
    try {
      const commands = answer(await json(request));
      response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify({ commands }));
    } catch {
      response.writeHead(400).end();
    }
  };
}

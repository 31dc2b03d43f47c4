import { json } from 'node:stream/consumers';

const MOST_REMEMBERED = 1000;

/** A request listener that speaks the protocol. `answer` takes a request and returns commands. */
export function jsonEndpoint(answer) {
  // A browser that got no reply sends its request again, with the same key. It must not run twice.
  const replies = new Map();
  return async (request, response) => {
    try {
      const body = await json(request);
      const key = request.headers['idempotency-key'];
      const reply = replies.get(key) ?? JSON.stringify({ commands: answer(body) });
      if (key) replies.set(key, reply);
      if (replies.size > MOST_REMEMBERED) replies.delete(replies.keys().next().value);
      response.writeHead(200, { 'Content-Type': 'application/json' }).end(reply);
    } catch {
      response.writeHead(400).end();
    }
  };
}

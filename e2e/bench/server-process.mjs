// A server under measurement. It tells its parent its URL, and then answers the parent's questions.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

const [kind, root] = process.argv.slice(2);
const server = createServer();
// A connection that idles during the other side's turn must not close under its next request.
server.keepAliveTimeout = 0;
const zfuse = () => import('../../dist/esm/server/index.js');

/** Both broadcasts send each socket the time of the publish, in a frame of the same shape. */
const now = () => String(Number(process.hrtime.bigint()) / 1e6);

/** Each sets the server up, and returns its answers. */
const KINDS = {
  http() {
    server.on('request', (request, response) => request.on('end', () => response.end('{"rid":1}')).resume());
  },

  async pages(options) {
    const handler = (await zfuse()).createHandler({ root, limits: { eventRate: 0 }, ...options });
    server.on('request', handler);
    return {
      cpu: () => process.cpuUsage(),
      memory() {
        globalThis.gc();
        return { ...process.memoryUsage(), desktops: handler.app.desktops.size };
      },
    };
  },

  /** The same, with pages and sessions in the Redis that the folder's file `redis` names. */
  async stored() {
    const { redisBroker, redisStore } = await import('../../dist/esm/server/redis/index.js');
    const url = readFileSync(join(root, 'redis'), 'utf8');
    return KINDS.pages({ store: await redisStore(url), broker: await redisBroker(url) });
  },

  async ws() {
    const { WebSocketServer } = await import('ws');
    const { clients } = new WebSocketServer({ server });
    let rid = 0;
    return {
      publish() {
        const frame = JSON.stringify({ rid: ++rid, commands: [['setAttr', 'z0000002', 'value', now()]] });
        for (const client of clients) client.send(frame);
      },
    };
  },

  async queue() {
    const { createHandler, Event, EventQueues, Label } = await zfuse();
    function service(page) {
      const label = new Label();
      label.setPage(page);
      EventQueues.lookup('news', 'application').subscribe(({ data }) => label.setValue(data));
    }
    const handler = createHandler({ richlets: { '/': service } });
    handler.attach(server.on('request', handler));
    return {
      publish: () => void EventQueues.lookup('news', handler.app).publish(new Event('onNews', null, now())),
    };
  },
};

const answers = await KINDS[kind]();
process.on('message', (question) => process.send(answers[question]() ?? null));
process.on('disconnect', () => process.exit());
server.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`));

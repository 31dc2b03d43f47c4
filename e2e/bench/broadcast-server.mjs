// One side of broadcast.mjs. Both sides send each socket the time of the publish, in a frame of the same shape.
import { createServer } from 'node:http';

async function bare(server) {
  const { WebSocketServer } = await import('ws');
  const { clients } = new WebSocketServer({ server });
  let rid = 0;
  return (text) => {
    const frame = JSON.stringify({ rid: ++rid, commands: [['setAttr', 'z0000002', 'value', text]] });
    for (const client of clients) client.send(frame);
  };
}

async function zfuse(server) {
  const { createHandler, Event, EventQueues, Label } = await import('../../dist/esm/server/index.js');
  function service(page) {
    const label = new Label();
    label.setPage(page);
    EventQueues.lookup('news', 'application').subscribe(({ data }) => label.setValue(data));
  }
  const handler = createHandler({ richlets: { '/': service } });
  handler.attach(server.on('request', handler));
  return (text) => EventQueues.lookup('news', handler.app).publish(new Event('onNews', null, text));
}

const server = createServer();
const publish = await (process.argv[2] === 'ws' ? bare : zfuse)(server);
process.on('message', () => publish(String(Number(process.hrtime.bigint()) / 1e6)));
process.on('disconnect', () => process.exit());
server.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`));

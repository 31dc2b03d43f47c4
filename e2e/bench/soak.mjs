// Opens, uses and abandons desktops, with push and uploads, and fails where an event is lost or the heap grows.
// `node --expose-gc e2e/bench/soak.mjs [minutes]`, after a build.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { getHeapSnapshot } from 'node:v8';
import { WebSocket } from 'ws';
import { Button, createHandler, Event, EventQueues, Label, Textbox } from '../../dist/esm/server/index.js';

const MINUTES = Number(process.argv[2] ?? 10);
const [USERS, CLICKS, WEIGHED] = [8, 5, 1000];
/** In ten minutes, less than one small object for each visit. */
const SLACK = 128 * 1024;

const sent = { visits: 0, clicks: 0, uploads: 0 };
const heard = { visits: 0, clicks: 0, uploads: 0 };

/** 43 components. Each click reaches the label by way of a session queue, and so by push. */
function form(page) {
  const out = new Label();
  const queue = EventQueues.lookup('clicks', 'session');
  const go = new Button({
    onClick: ({ data }) => (heard.clicks++, queue.publish(new Event('onHeard', null, data.x))),
  });
  const up = new Button({ upload: 'true', onUpload: () => heard.uploads++ });
  queue.subscribe(({ data }) => out.setValue(`heard ${data}`));
  page.roots.addAll([go, up, out]);
  for (let row = 0; row < 20; row++)
    page.roots.addAll([new Label(`Field ${row}`), new Textbox({ value: `${row}` })]);
  heard.visits++;
}

const ui = createHandler({
  richlets: { '/': form },
  limits: { desktopTimeout: 20_000, sessionTimeout: 20_000 },
});
const server = createServer(ui);
ui.attach(server);
await once(server.listen(0, '127.0.0.1'), 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;

async function open() {
  const response = await fetch(origin, { headers: { accept: 'application/json' } });
  sent.visits++;
  return {
    ...(await response.json()),
    headers: { cookie: response.headers.get('set-cookie').split(';')[0] },
  };
}

async function visit() {
  const { desktop, roots, headers } = await open();
  const post = (query, body) => fetch(`${origin}/zkau${query}`, { method: 'POST', headers, body });
  const socket = new WebSocket(`${origin}/zkau?desktop=${desktop}&ack=0`, { headers });
  let frames = '';
  socket.on('message', (frame) => (frames += frame));
  await once(socket, 'open');
  const send = (seq, event) => socket.send(JSON.stringify({ desktop, seq, ack: 0, events: [event] }));
  const arrival = async (text) => {
    const timer = setTimeout(() => assert.fail(`${text} never came.`), 60_000);
    while (!frames.includes(text)) await once(socket, 'message');
    clearTimeout(timer);
  };
  for (let seq = 1; seq <= CLICKS; seq++, sent.clicks++) {
    // Twice, as after a lost reply.
    for (const _ of [1, 2]) send(seq, { name: 'onClick', uuid: roots[0].uuid, data: { x: seq } });
    await arrival(`heard ${seq}`);
  }
  const body = new FormData();
  body.append('file', new Blob([new Uint8Array(50_000)]), 'a.bin');
  const file = await (await post(`?upload&desktop=${desktop}&uuid=${roots[1].uuid}`, body)).json();
  send(CLICKS + 1, { name: 'onUpload', uuid: roots[1].uuid, data: { files: [file] } });
  sent.uploads++;
  await arrival(`"seq":${CLICKS + 1}`);
  // One in two says goodbye.
  if (sent.uploads % 2) await post('', JSON.stringify({ desktop, leave: true }));
  socket.terminate();
}

/**
 * The bytes of all that a heap snapshot holds, buffers included, but for V8's compiled code and its weak lists
 * of which code depends on what. Those grow for as long as it finds more to optimise, and hold no data.
 */
async function heapInUse() {
  for (let round = 0; round < 3; round++) await sleep(100).then(gc);
  const { snapshot, nodes, strings } = await json(getHeapSnapshot());
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, name, size] = ['type', 'name', 'self_size'].map((field) => fields.indexOf(field));
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    const isCode = types[type][nodes[at + type]] === 'code';
    if (!isCode && strings[nodes[at + name]] !== 'system / WeakArrayList') bytes += nodes[at + size];
  }
  return bytes;
}

/** Returns the heap once all that was abandoned has expired. */
async function soak(milliseconds) {
  const end = Date.now() + milliseconds;
  const user = async () => {
    while (Date.now() < end) await visit().then(() => sleep(500));
  };
  await Promise.all(Array.from({ length: USERS }, user));
  while (ui.app.getCounters().sessions) await sleep(1000);
  return heapInUse();
}

const baseline = await soak(20_000);
const final = await soak(MINUTES * 60_000);
const kibibytes = (bytes) => `${(bytes / 1024).toFixed(1)} KiB`;
console.log({ sent, heard, baseline: kibibytes(baseline), final: kibibytes(final) });
assert.deepEqual(heard, sent);
assert.ok(final < baseline + SLACK, 'The heap has grown.');

Object.assign(ui.app.limits, { desktopTimeout: Infinity, sessionTimeout: Infinity });
for (let count = 0; count < WEIGHED; count++) await open();
const held = (await heapInUse()) - final;
assert.ok(held > SLACK, 'The measure misses desktops that stay.');
console.log(`A desktop with its session holds ${kibibytes(held / WEIGHED)}.`);
server.close().closeAllConnections();
await ui.close();

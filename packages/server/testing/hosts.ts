import fastify from 'fastify';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { Button, Executions, Label } from '../index.js';

/** A page with push, whose button shows what `read` returns. */
export function pushedPage(read = () => Executions.getCurrent().getRemoteAddr()) {
  return {
    '/': (page) => {
      page.desktop.enableServerPush(true);
      const out = new Label({ id: 'out' });
      const onClick = async () => out.setValue(String(await read()));
      page.roots.addAll([out, new Button({ id: 'go', upload: 'true', onClick })]);
    },
  };
}

export async function startFastify(prepare, options = { forceCloseConnections: true }) {
  const host = fastify(options);
  onTestFinished(() => host.close());
  prepare(host);
  return { host, origin: await host.listen({ host: '127.0.0.1', port: 0 }) };
}

const streamPath = ({ mount }) => `${mount.push.url}?desktop=${mount.desktop}&ack=0`;

export const openEventStream = (tab) => tab.visitor.fetch(streamPath(tab));

export function openSocket(tab) {
  const { origin, cookie } = tab.visitor;
  const socket = new WebSocket(origin + streamPath(tab), { headers: { cookie } });
  onTestFinished(() => socket.terminate());
  return socket;
}

/** With `wait` it is a comet request. */
export function acknowledge({ visitor, mount }, wait) {
  const body = JSON.stringify({ desktop: mount.desktop, ack: 0, wait });
  return visitor.fetch(mount.push.url, { method: 'POST', body });
}

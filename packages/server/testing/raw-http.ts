import { connect } from 'node:net';
import { onTestFinished } from 'vitest';

export function requestHead(method, path, headers) {
  const lines = Object.entries({ host: 'localhost', ...headers }).map((pair) => `${pair.join(': ')}\r\n`);
  return `${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n`;
}

/** Sends what no client library would. `answer` resolves when the connection has ended. */
export function sendRaw(origin, start) {
  const socket = connect(+new URL(origin).port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => socket.destroy());
  socket.write(start);
  let text = '';
  socket.on('data', (chunk) => (text += chunk));
  return { socket, answer: new Promise((resolve) => socket.on('close', () => resolve(text))) };
}

/** Starts a POST whose body the test sends by itself. */
export const startPost = (origin, path, headers) =>
  sendRaw(origin, requestHead('POST', path, { connection: 'close', ...headers }));

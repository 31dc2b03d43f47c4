// The sign-up page behind node:http alone: node demo/node/main.server.js [port]
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { answer } from '../signup/signup.server.js';
import { jsonEndpoint } from './json-endpoint.server.js';

const file = (path, type) => (_request, response) =>
  response.writeHead(200, { 'Content-Type': type }).end(readFileSync(new URL(path, import.meta.url)));

const routes = new Map([
  ['/', file('../signup/index.html', 'text/html')],
  ['/demo.css', file('../demo.css', 'text/css')],
  ['/zkau/web/zk.js', file('../../dist/zk.js', 'text/javascript')],
  ['/zkau/web/zk.css', file('../../dist/zk.css', 'text/css')],
  ['/signup/form.json', file('../signup/form.json', 'application/json')],
  ['/signup/au', jsonEndpoint(answer)],
]);

const server = createServer((request, response) => {
  const route = routes.get(request.url.split('?')[0]);
  if (route) route(request, response);
  else response.writeHead(404).end();
}).listen(process.argv[2] ?? 8000, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${server.address().port}/`),
);

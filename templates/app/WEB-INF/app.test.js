import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { createHandler, loadConfiguration } from 'zfuse/server';
import Notes from './notes.js';
import { saveNote } from './store.js';

test('the list shows the notes that match the search', () => {
  saveNote({ title: 'Buy ink', text: '' });
  const list = Object.assign(new Notes(), { search: 'INK' });
  list.notesChanged();
  assert.deepEqual(
    list.notes.map(({ title }) => title),
    ['Buy ink'],
  );
});

test('a stranger gets the sign-in page', async (t) => {
  const handler = createHandler(await loadConfiguration(fileURLToPath(new URL('..', import.meta.url))));
  const server = createServer(handler).listen(0, '127.0.0.1');
  t.after(() => (server.close().closeAllConnections(), handler.close()));
  await once(server, 'listening');
  const response = await fetch(`http://127.0.0.1:${server.address().port}/notes/1`);
  assert.match(response.url, /\/sign-in\?next=/);
  assert.match(await response.text(), /"label":"Sign in"/);
});

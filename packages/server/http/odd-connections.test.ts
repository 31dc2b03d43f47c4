import fs from 'node:fs';
import { Readable } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Button } from '../index.js';
import { requestHead, sendRaw, startPost } from '../testing/raw-http.js';
import { folderWith, openPage, startSite, Visitor } from '../testing/site.js';

test.each(['/zkau?desktop=a&ack=0', '/other'])(
  'an upgrade of %s behind an unanswered request leaves the server running',
  async (path) => {
    const routes = { '/late': (_request, response) => setTimeout(() => response.end(), 50) };
    const { origin } = await startSite({ routes });
    const upgrade = requestHead('GET', path, { connection: 'upgrade, close', upgrade: 'websocket' });
    // Where Node can decline an upgrade, it answers both in turn. Else the connection is cut.
    expect(await sendRaw(origin, requestHead('GET', '/late') + upgrade).answer).toMatch(/^$| 200 [^]* 404 /);
    expect((await fetch(`${origin}/zkau/health`)).status).toBe(200);
  },
);

test('an upload that offers HTTP/2 is read as a plain one', async () => {
  const tab = await openPage(() => new Button({ id: 'up', upload: 'true' }));
  const body = '--b\r\ncontent-disposition: form-data; name="file"; filename="a"\r\n\r\nabc\r\n--b--';
  const path = `/zkau?upload&desktop=${tab.mount.desktop}&uuid=${tab.uuid('up')}`;
  const { socket, answer } = startPost(tab.origin, path, {
    cookie: tab.visitor.cookie,
    connection: 'upgrade, close',
    upgrade: 'h2c',
    'content-type': 'multipart/form-data; boundary=b',
    'content-length': body.length,
  });
  socket.write(body);
  expect(await answer).toMatch(/^HTTP\/1.1 200 [^]*"id"/);
});

test('a body that comes byte by byte is read whole, though that splits its letters', async () => {
  const heard = [];
  const onSay = ({ data }) => heard.push(data);
  const tab = await openPage(() => {
    const button = new Button({ id: 'go' });
    button.addEventListener('onSay', onSay);
    return button;
  });
  const events = [{ uuid: tab.uuid('go'), name: 'onSay', data: 'Grüße 🙂'.repeat(100) }];
  const headers = { cookie: tab.visitor.cookie, 'transfer-encoding': 'chunked' };
  const { socket, answer } = startPost(tab.origin, '/zkau', headers);
  for (const byte of Buffer.from(JSON.stringify({ desktop: tab.mount.desktop, seq: 1, events })))
    socket.write(`1\r\n${String.fromCharCode(byte)}\r\n`, 'latin1');
  socket.write('0\r\n\r\n');
  expect(await answer).toMatch(/^HTTP\/1.1 204/);
  expect(heard).toEqual([events[0].data]);
});

test('a file whose disk fails half way is cut off and logged', async () => {
  const { origin, logs } = await startSite({ root: folderWith({ 'a.txt': 'abcdef' }) });
  const disk = new Readable({ read() {} });
  const spy = vi.spyOn(fs, 'createReadStream').mockReturnValue(disk);
  onTestFinished(() => spy.mockRestore());
  disk.push('abc');
  const response = await fetch(`${origin}/a.txt`);
  disk.destroy(new Error('EIO'));
  await expect(response.text()).rejects.toThrow('terminated');
  expect(logs).toMatchObject([{ level: 'error', path: '/a.txt', message: expect.stringContaining('EIO') }]);
});

test("a range past a file's end is refused with the headers that another origin needs to see that", async () => {
  const guest = 'https://www.example.com';
  const { origin, logs } = await startSite({ root: folderWith({ 'a.txt': 'abc' }), origins: [guest] });
  const { status, headers } = await new Visitor(origin, { origin: guest, range: 'bytes=9-' }).fetch('/a.txt');
  expect([status, logs]).toEqual([416, []]);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-range': 'bytes */3',
    'access-control-allow-origin': guest,
  });
});

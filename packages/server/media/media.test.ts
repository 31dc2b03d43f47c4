import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join, relative } from 'node:path';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { Button, Filedownload, Fileupload, Image, Label, Media } from '../index.js';
import { startPost } from '../testing/raw-http.js';
import { folderWith, openPage, Visitor } from '../testing/site.js';

const addressOf = (tab, id) => `/zkau?upload&desktop=${tab.mount.desktop}&uuid=${tab.uuid(id)}`;

async function upload(tab, id, name, content, type) {
  const body = new FormData();
  body.append('file', new File([content], name, { type }));
  const response = await tab.visitor.fetch(addressOf(tab, id), { method: 'POST', body });
  return response.ok ? response.json() : `${response.status} ${await response.text()}`;
}

async function uploadPage(button, options) {
  const medias = [];
  const onUpload = (event) => medias.push(...event.getMedias());
  return Object.assign(await openPage(() => new Button({ id: 'up', onUpload, ...button }), options), {
    medias,
  });
}

test('of three files the large one is refused, two arrive once, and they go with the desktop', async () => {
  const tab = await uploadPage({ upload: 'true,maxsize=1,multiple=true' });
  const first = await upload(tab, 'up', '../résumé.txt', 'é', 'text/plain');
  for (const size of [1025, 3_000_000])
    expect(await upload(tab, 'up', 'big.bin', Buffer.alloc(size))).toBe('413 big.bin is larger than 1 KB.');
  const event = [
    'up',
    'onUpload',
    { files: [first, await upload(tab, 'up', 'full.bin', Buffer.alloc(1024))] },
  ];
  await tab.send(event, event);
  expect(tab.medias).toMatchObject([
    { name: 'résumé.txt', contentType: 'text/plain', format: 'txt' },
    { name: 'full.bin', size: 1024 },
  ]);
  expect(tab.medias[0].getStringData()).toBe('é');
  tab.desktop.destroy();
  await expect.poll(() => tab.medias.some((media) => existsSync(media.content.file))).toBe(false);
});

test.each([
  [{}, {}, '403'],
  [{ upload: 'true', disabled: true }, {}, '403'],
  [
    { upload: 'true,accept=image/*|.pdf' },
    {},
    '415 a.txt is not of an accepted type. Accepted: image/*, .pdf',
  ],
  [{ upload: 'true' }, { uploadBytes: 2 }, '413 a.txt is larger than 2 B.'],
  [{ upload: 'true' }, { uploadBytes: 1.5 }, '413 a.txt is larger than'],
  [{ upload: 'true' }, { storedBytes: 2 }, 'limits.storedBytes'],
  [{ upload: 'true' }, { files: 0 }, 'limits.files'],
])('an upload to %j with the limits %j is refused', async (button, limits, answer) => {
  expect(await upload(await uploadPage(button, { limits }), 'up', 'a.txt', 'abc', 'text/plain')).toContain(
    answer,
  );
});

test('an upload that is cut off or malformed leaves nothing', async () => {
  const tab = await uploadPage({ upload: 'true' }, { limits: { storedBytes: 1000 } });
  const headers = {
    cookie: tab.visitor.cookie,
    'content-type': 'multipart/form-data; boundary=b',
  };
  const start = `--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n${'x'.repeat(900)}`;
  const cut = request(tab.origin + addressOf(tab, 'up'), { method: 'POST', headers }).on('error', () => {});
  cut.write(start);
  await expect.poll(() => tab.app.uploads.bytes).toBe(900);
  cut.destroy();
  await expect.poll(() => tab.app.uploads.bytes).toBe(0);
  for (const body of [start, 'nonsense', '--b--'])
    expect((await tab.visitor.fetch(addressOf(tab, 'up'), { method: 'POST', headers, body })).status).toBe(
      400,
    );
  await expect.poll(() => tab.app.uploads.bytes).toBe(0);
  expect(tab.logs).toEqual([]);
});

test("an upload that is given up while the host's hook runs leaves room for the next", async () => {
  async function authenticate(incoming) {
    if (!incoming.headers['x-leaves']) return true;
    abandoned.socket.destroy();
    await new Promise((resolve) => incoming.on('close', resolve));
    setImmediate(() => abandoned.socket.emit('admitted'));
    return true;
  }
  const tab = await uploadPage({ upload: 'true' }, { authenticate, limits: { files: 1 } });
  const abandoned = startPost(tab.origin, addressOf(tab, 'up'), {
    cookie: tab.visitor.cookie,
    'content-type': 'multipart/form-data; boundary=b',
    'content-length': 99,
    'x-leaves': 1,
  });
  await once(abandoned.socket, 'admitted');
  expect(await upload(tab, 'up', 'a.txt', 'a')).toHaveProperty('id');
});

test('a name keeps its quotes, and uploads go on after the system has cleared its temporary files', async () => {
  const tab = await uploadPage({ upload: 'true' });
  for (const name of ['12" nail.txt', '100%25.txt']) {
    await tab.send(['up', 'onUpload', { files: [await upload(tab, 'up', name, 'a')] }]);
    expect(tab.medias.at(-1).name).toBe(name);
    rmSync(dirname(tab.medias.at(-1).content.file), { recursive: true });
  }
});

test('a slip in the upload property is named', () => {
  expect(() => new Button({ upload: 'true,maxsiz=3' })).toThrow('Did you mean "maxsize"?');
});

test('Fileupload.get gives the file, or null when cancelled', async () => {
  const tab = await openPage(() => {
    const out = new Label({ id: 'out' });
    return [
      out,
      new Button({ id: 'go', onClick: async () => out.setValue((await Fileupload.get())?.name ?? 'none') }),
    ];
  });
  await tab.click('go');
  const files = [await upload(tab, 'choose', 'a.txt', 'a')];
  expect(await tab.send(['choose', 'onUpload', { files }])).toContainEqual([
    'setAttr',
    '$out',
    'value',
    'a.txt',
  ]);
  await tab.click('go');
  expect(await tab.click('cancel')).toContainEqual(['setAttr', '$out', 'value', 'none']);
});

const downloadPage = (args) =>
  openPage(() => new Button({ id: 'go', onClick: () => Filedownload.save(...args()) }), {
    root: folderWith({ 'a.csv': 'a,é', 'WEB-INF/key.txt': 'secret' }),
  });

test.each([
  [() => ['a,é', 'text/csv', '日"\r\n.csv'], "filename*=UTF-8''%E6%97%A5%22%0D%0A.csv"],
  [() => [Readable.from(['a,', 'é']), null, 'a.csv'], 'filename="a.csv"'],
  [() => [new Media('a.csv', null, Buffer.from('a,é')), 'b.csv'], 'filename="b.csv"'],
  [() => ['a.csv'], 'filename="a.csv"'],
])('a download reaches its own session alone, case %#', async (args, disposition) => {
  const tab = await downloadPage(args);
  const [[, url]] = await tab.click('go');
  expect((await new Visitor(tab.origin).fetch(url)).status).toBe(410);
  const response = await tab.visitor.fetch(url);
  expect(response.headers.get('content-disposition')).toContain(disposition);
  expect([response.headers.get('content-type').slice(0, 8), await response.text()]).toEqual([
    'text/csv',
    'a,é',
  ]);
});

test.each(['/WEB-INF/key.txt', '../a.txt', '/'])('the path %s is no download', async (path) => {
  const tab = await downloadPage(() => [path]);
  await tab.click('go');
  expect(tab.logs).toMatchObject([{ code: 'no-file' }]);
});

test("an image's content is served in a sandbox", async () => {
  const tab = await openPage(() => new Image({ id: 'it', content: new Media('a.svg', null, '<svg/>') }));
  const response = await tab.visitor.fetch(tab.nodes.it.src);
  expect([response.headers.get('content-security-policy'), await response.text()]).toEqual([
    'sandbox',
    '<svg/>',
  ]);
});

test('saveTo makes folders, names the whole path when it fails, and empties no file for content that is gone', async () => {
  const root = folderWith({ 'a.txt': 'text' });
  const media = new Media('a.txt', null, { file: join(root, 'a.txt') });
  const target = join(root, 'new/folder/b.txt');
  await media.saveTo(relative('.', target));
  rmSync(join(root, 'a.txt'));
  await expect(media.saveTo(relative('.', target))).rejects.toThrow(`Cannot save "a.txt" as ${target}: `);
  expect(readFileSync(target, 'utf8')).toBe('text');
});

test('text in windows-1252 keeps its euro sign', () => {
  expect(new Media('a.csv', null, Uint8Array.of(0x80, 0x93)).getStringData('windows-1252')).toBe('€“');
});

import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { Audio, Button, Filedownload, Iframe, Media, Video } from '../index.js';
import { folderWith, openPage } from '../testing/site.js';

const DIGITS = '0123456789';
const inMemory = (text = DIGITS) => new Media('a.mp4', null, Buffer.from(text));
const onDisk = () => new Media('a.mp4', null, { file: join(folderWith({ a: DIGITS }), 'a') });

function asker(tab, url) {
  return async (headers, method) => {
    const response = await tab.visitor.fetch(url, { headers, method });
    return { status: response.status, body: await response.text(), ...Object.fromEntries(response.headers) };
  };
}

async function shown(Class, content) {
  const tab = await openPage(() => new Class({ id: 'it', content }));
  return asker(tab, [tab.nodes.it.src].flat()[0]);
}

async function offered(...args) {
  const tab = await openPage(() => new Button({ id: 'go', onClick: () => Filedownload.save(...args) }));
  return asker(tab, (await tab.click('go'))[0][1]);
}

describe.each([
  ['a video in memory', () => shown(Video, inMemory())],
  ['a sound on disk', () => shown(Audio, onDisk())],
  ['a frame', () => shown(Iframe, inMemory())],
  ['a download in memory', () => offered(inMemory())],
  ['a download on disk', () => offered(onDisk())],
])('%s', (_kind, open) => {
  test('is served by ranges', async () => {
    const ask = await open();
    for (const [range, status, body, span] of [
      ['bytes=0-1', 206, '01', 'bytes 0-1/10'],
      ['bytes=7-', 206, '789', 'bytes 7-9/10'],
      ['bytes=-2', 206, '89', 'bytes 8-9/10'],
      ['bytes=-50', 206, DIGITS, 'bytes 0-9/10'],
      ['bytes=8-99', 206, '89', 'bytes 8-9/10'],
      ['bytes=10-', 416, expect.stringContaining('10 bytes'), 'bytes */10'],
      ['bytes=0-1,5-6', 200, DIGITS, undefined],
      ['bytes=5-2', 200, DIGITS, undefined],
      ['lines=0-1', 200, DIGITS, undefined],
    ]) {
      const answer = await ask({ range });
      expect([range, answer.status, answer.body, answer['content-range']]).toEqual([
        range,
        status,
        body,
        span,
      ]);
    }
  });

  test('answers HEAD and conditions', async () => {
    const ask = await open();
    const head = await ask({}, 'HEAD');
    expect(head).toMatchObject({ status: 200, body: '', 'content-length': '10', 'accept-ranges': 'bytes' });
    expect((await ask({ range: 'bytes=9-', 'if-range': head.etag })).body).toBe('9');
    expect((await ask({ range: 'bytes=9-', 'if-range': '"older"' })).body).toBe(DIGITS);
    expect((await ask({ 'if-none-match': head.etag })).status).toBe(304);
  });
});

test('a file that has changed is sent anew, and one that is gone is an error', async () => {
  const media = onDisk();
  const ask = await offered(media);
  const { etag } = await ask();
  writeFileSync(media.content.file, 'new');
  expect(await ask({ range: 'bytes=1-', 'if-range': etag })).toMatchObject({ status: 200, body: 'new' });
  rmSync(media.content.file);
  expect((await ask()).status).toBe(500);
});

test('an empty file is sent whole', async () => {
  expect(await (await offered(inMemory('')))({ range: 'bytes=0-' })).toMatchObject({ status: 200, body: '' });
});

test('HEAD does not use up a stream, which has no ranges', async () => {
  const ask = await offered(Readable.from([DIGITS]), null, 'a.txt');
  expect(await ask({}, 'HEAD')).toMatchObject({ status: 200, 'accept-ranges': 'none' });
  expect(await ask({ range: 'bytes=5-' })).toMatchObject({ status: 200, body: DIGITS });
});

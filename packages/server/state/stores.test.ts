import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { diskStore, memoryStore } from '../index.js';
import { folderWith } from '../testing/site.js';
import { testStore } from '../testing/store-contract.js';

describe('in memory', () => testStore(memoryStore));

describe('on disk', () => {
  testStore(() => diskStore(folderWith()));

  test('a sweep removes expired keys, and nothing else in the folder', async () => {
    const folder = folderWith({ 'notes.txt': 'mine' });
    const store = await diskStore(folder);
    for (const key of ['old', 'live']) await store.release(key, 'a', 60_000, { revision: '1', value: key });
    for (const path of ['key-old/entry', 'notes.txt']) utimesSync(join(folder, path), 1, 1);
    await store.sweep();
    await store.close();
    expect(readdirSync(folder).filter((name) => !/probe|temporary/.test(name))).toEqual([
      'key-live',
      'notes.txt',
    ]);
  });

  test('a folder that cannot be made is named', async () => {
    await expect(diskStore(join(folderWith({ file: '' }), 'file/state'))).rejects.toThrow(
      /Cannot keep state in .*file\/state/,
    );
  });
});

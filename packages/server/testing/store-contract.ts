import { expect, onTestFinished, test, vi } from 'vitest';

const MINUTE = 60_000;

/** The tests that every `StateStore` passes. */
export function testStore(open) {
  async function opened() {
    const store = await open();
    onTestFinished(() => store.close());
    return { store, key: `k${Math.random().toString(36).slice(2)}` };
  }
  const entry = (revision) => ({ revision, value: `line\n"${revision}" ✓` });

  test('a lease brings the entry unless it is known, and shuts out others', async () => {
    const { store, key } = await opened();
    expect(await store.release(key, 'a', MINUTE, entry('1'))).toBe(true);
    expect(await store.lease(key, 'b', MINUTE)).toEqual(entry('1'));
    expect(await store.lease(key, 'b', MINUTE, '1')).toBeUndefined();
    expect(await store.lease(key, 'a', MINUTE)).toBe(false);
    expect(await store.release(key, 'b', MINUTE)).toBe(true);
    expect(await store.lease(key, 'a', MINUTE, '0')).toEqual(entry('1'));
  });

  test('a holder whose lease has been taken cannot write', async () => {
    const { store, key } = await opened();
    await store.release(key, 'a', MINUTE, entry('1'));
    await store.lease(key, 'a', 1);
    await vi.waitUntil(() => store.lease(key, 'b', MINUTE), 20_000);
    expect(await store.release(key, 'a', MINUTE, entry('late'))).toBe(false);
    await store.release(key, 'b', MINUTE, entry('2'));
    expect(await store.release(key, 'a', MINUTE, entry('late'))).toBe(false);
    expect(await store.read(key)).toEqual(entry('2'));
  });

  test('holders that compete lose no write', async () => {
    const { store, key } = await opened();
    async function count(holder) {
      for (let done = 0; done < 10;) {
        const found = await store.lease(key, holder, MINUTE);
        const value = String(Number(found?.value ?? 0) + 1);
        if (found !== false && (await store.release(key, holder, MINUTE, { revision: value, value }))) done++;
      }
    }
    await Promise.all(['a', 'b', 'c', 'd'].map(count));
    expect((await store.read(key)).value).toBe('40');
  });

  test('an entry expires', async () => {
    const { store, key } = await opened();
    expect(await store.release(key, 'a', 1, entry('1'))).toBe(true);
    await vi.waitFor(async () => expect(await store.read(key)).toBeUndefined(), 20_000);
  });
}

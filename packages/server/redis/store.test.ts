import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { lacks, startRedis } from '../testing/services.js';
import { testStore } from '../testing/store-contract.js';
import { redisStore } from './index.js';

describe.skipIf(lacks('redis-server'))('state in Redis', () => {
  let redis;
  beforeAll(async () => void (redis = await startRedis()));
  afterAll(() => redis.stop());

  testStore(() => redisStore(redis.url));

  test('a lost Redis is named in the error of each call', async () => {
    const own = await startRedis();
    const store = await redisStore(own.url);
    await own.stop();
    await expect(store.lease('key', 'a', 1000)).rejects.toThrow(/^Redis at 127\.0\.0\.1:\d+: /);
    await store.close();
    await expect(redisStore(own.url)).rejects.toThrow(/Redis at .*ECONNREFUSED/);
  });

  test('a database that does not exist is refused', async () => {
    await expect(redisStore(`${redis.url}/999`)).rejects.toThrow(/DB index/);
  });
});

import { expect, test } from 'vitest';
import { lacks } from '../packages/server/testing/services.js';
import { failover } from './bench/failover.mjs';

test.skipIf(lacks('redis-server', 'nginx'))(
  'no change is lost or doubled, and no page reloads, while the processes behind a round-robin proxy are killed',
  async () => {
    const { faults, logs, changes } = await failover({
      kills: 4,
      every: 1000,
      users: 12,
      pause: 30,
      limits: { leaseTime: 1000 },
    });
    expect({ faults, logs }).toEqual({ faults: [], logs: [] });
    expect(changes).toBeGreaterThanOrEqual(12);
  },
  120_000,
);

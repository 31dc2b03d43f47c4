/** A million orders in a SQLite file, which is filled at the first start. Delete the file to start afresh. */
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FILE = process.env.ORDERS_FILE ?? join(tmpdir(), 'zfuse-orders.sqlite');
const COUNT = Number(process.env.ORDERS_COUNT ?? 1_000_000);

export const STATUSES = ['New', 'Packed', 'Shipped', 'Delivered'];
const NAMES = 'Alder Birch Cedar Delta Ember Fjord Granite Harbour Juniper Meadow'.split(' ');
const TRADES = 'Bakery Books Cycles Labs Studio Supply'.split(' ');
const PRICES = {
  'Desk lamp': 39.5,
  'Monitor arm': 84,
  Notebook: 12.9,
  'Office chair': 249,
  'Standing desk': 520,
};

/** Node has SQLite from version 22 on. */
const Database =
  process.getBuiltinModule('node:sqlite')?.DatabaseSync ?? (await import('better-sqlite3')).default;

export const database = new Database(FILE);

/** SQL for a number below `count`, which looks random and follows from the order's id. */
const mixed = (salt, count) => `(id * id % 1000003 * ${salt} % 999983 % ${count})`;
const oneOf = (salt, choices) =>
  `CASE ${mixed(salt, choices.length)} ${choices.map((choice, at) => `WHEN ${at} THEN '${choice}'`).join(' ')} END`;

database.exec(`
  PRAGMA busy_timeout = 60000;
  PRAGMA mmap_size = 268435456;
  BEGIN IMMEDIATE;
  CREATE TABLE IF NOT EXISTS orders (
    id INTEGER PRIMARY KEY, customer TEXT NOT NULL, product TEXT NOT NULL, price REAL NOT NULL,
    placed TEXT NOT NULL, status TEXT NOT NULL, quantity INTEGER NOT NULL, note TEXT,
    total REAL GENERATED ALWAYS AS (round(quantity * price, 2)) STORED
  );
  WITH RECURSIVE ids(id) AS (
    SELECT 1 WHERE NOT EXISTS (SELECT 1 FROM orders) UNION ALL SELECT id + 1 FROM ids WHERE id < ${COUNT}
  )
  INSERT INTO orders (id, customer, product, price, placed, status, quantity)
  SELECT id, ${oneOf(7919, NAMES)} || ' ' || ${oneOf(104729, TRADES)},
    ${oneOf(15013, Object.keys(PRICES))}, ${oneOf(15013, Object.values(PRICES))},
    date(julianday('now') - (${COUNT} - id) / 500), ${oneOf(48271, STATUSES)}, 1 + ${mixed(69621, 12)}
  FROM ids;
  COMMIT;
`);

/** Moves one of the newest orders on to its next status. */
export function advanceAnOrder() {
  const newest = database
    .prepare("SELECT id, status FROM orders WHERE status <> 'Delivered' ORDER BY id DESC LIMIT 20")
    .all();
  const order = newest[Math.floor(Math.random() * newest.length)];
  if (order)
    database
      .prepare('UPDATE orders SET status = ? WHERE id = ?')
      .run(STATUSES[STATUSES.indexOf(order.status) + 1], order.id);
}

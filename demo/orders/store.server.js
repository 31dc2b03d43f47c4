/** Stands in for a database of a million orders. All desktops share it, and none holds a copy. */
const COUNT = 1_000_000;
const DAY = 86_400_000;
const TODAY = Math.floor(Date.now() / DAY) * DAY;

export const STATUSES = ['New', 'Packed', 'Shipped', 'Delivered'];
const CUSTOMERS = [
  'Alder',
  'Birch',
  'Cedar',
  'Delta',
  'Ember',
  'Fjord',
  'Granite',
  'Harbour',
  'Juniper',
  'Meadow',
].flatMap((first) =>
  ['Bakery', 'Books', 'Cycles', 'Labs', 'Studio', 'Supply'].map((last) => `${first} ${last}`),
);
const PRODUCTS = [
  { name: 'Desk lamp', price: 39.5 },
  { name: 'Monitor arm', price: 84 },
  { name: 'Notebook, pack of 5', price: 12.9 },
  { name: 'Office chair', price: 249 },
  { name: 'Standing desk', price: 520 },
];

/** What users have changed, by id. All else follows from an order's id. */
const edits = new Map();
const indexes = new Map();

function pick(id, salt, choices) {
  const mixed = Math.imul(id ^ salt, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 8) % choices;
}

const customerOf = (id) => pick(id, 11, CUSTOMERS.length);
const productOf = (id) => PRODUCTS[pick(id, 222, PRODUCTS.length)];
const quantityOf = (id) => edits.get(id)?.quantity ?? 1 + pick(id, 3333, 12);
const statusOf = (id) => edits.get(id)?.status ?? STATUSES[pick(id, 44444, STATUSES.length)];
const centsOf = (id) => Math.round(quantityOf(id) * productOf(id).price * 100);

export const findOrder = (id) => ({
  id,
  customer: CUSTOMERS[customerOf(id)],
  product: productOf(id).name,
  price: productOf(id).price,
  quantity: quantityOf(id),
  total: centsOf(id) / 100,
  status: statusOf(id),
  placed: new Date(TODAY - Math.floor((COUNT - id) / 500) * DAY),
  note: edits.get(id)?.note ?? '',
});

function saveOrder(id, changes) {
  edits.set(id, { ...edits.get(id), ...changes });
  if ('quantity' in changes) indexes.delete('total');
}

/**
 * Saves the fields in which `values` differs from `seen`, the order as its user saw it. Where someone else has changed
 * one of them since, it saves nothing and returns their names. In SQL: `UPDATE … WHERE id = ? AND quantity = ?`.
 */
export function updateOrder(seen, values) {
  const now = findOrder(seen.id);
  const changes = Object.entries(values).filter(([field, value]) => value !== seen[field]);
  const conflicts = changes.filter(([field, value]) => now[field] !== seen[field] && now[field] !== value);
  if (!conflicts.length) saveOrder(seen.id, Object.fromEntries(changes));
  return conflicts.map(([field]) => field);
}

/** Moves one of the newest orders on to its next status, and returns its id. */
export function advanceAnOrder() {
  const id = COUNT - Math.floor(Math.random() * 20);
  saveOrder(id, { status: STATUSES[(STATUSES.indexOf(statusOf(id)) + 1) % STATUSES.length] });
  return id;
}

/** The ids in the order of a field. Key and id share one number, which sorts far faster than objects do. */
function indexOn(field) {
  const keyOf = { customer: customerOf, total: centsOf }[field] ?? (() => 0);
  if (!indexes.has(field)) {
    const packed = new Float64Array(COUNT).map((_, at) => keyOf(at + 1) * 2 ** 20 + at + 1).sort();
    indexes.set(field, new Uint32Array(packed.map((entry) => entry % 2 ** 20)));
  }
  return indexes.get(field);
}

/** A source for a listbox: `count`, `range` and `sort`, as three queries of a database would be. */
export class OrderQuery {
  search = '';
  status = '';
  field = 'id';
  ascending = false;

  async count() {
    return this.search || this.status ? this.scan(Infinity, 0).matches : COUNT;
  }

  async range(offset, limit) {
    return this.scan(offset, limit).ids.map(findOrder);
  }

  sort(field, ascending) {
    Object.assign(this, { field, ascending });
  }

  /** Returns a test of an order's id. The search is for a part of a customer's name, or for a whole number. */
  filter() {
    const number = Number(this.search.replace(/[#,\s]/g, ''));
    const named = CUSTOMERS.map((name) => name.toLowerCase().includes(this.search.trim().toLowerCase()));
    return (id) => (id === number || named[customerOf(id)]) && (!this.status || statusOf(id) === this.status);
  }

  scan(offset, limit) {
    const index = indexOn(this.field);
    const passes = this.filter();
    const ids = [];
    let matches = this.search || this.status ? 0 : offset;
    for (let at = matches; at < COUNT && matches < offset + limit; at++) {
      const id = index[this.ascending ? at : COUNT - 1 - at];
      if (!passes(id)) continue;
      if (matches++ >= offset) ids.push(id);
    }
    return { ids, matches };
  }
}

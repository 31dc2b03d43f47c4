/** The accounts are the app's own: zfuse never sees a password. */
import { randomBytes, scrypt, scryptSync, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { database } from './database.js';

const HASH_BYTES = 32;

const add = database.prepare('insert or ignore into users values (?, ?, ?, ?, ?)');
for (const [id, name] of Object.entries({ agent: 'Agent', lead: 'Team lead' })) {
  const salt = randomBytes(16);
  add.run(id, name, id, salt, scryptSync('demo', salt, HASH_BYTES));
}

/** The user, or `null`. An unknown name takes as long as a wrong password. */
export async function findUser(id, password) {
  const row = database.prepare('select * from users where id = ?').get(id.trim().toLowerCase());
  const hash = await promisify(scrypt)(password, row?.salt ?? 'unknown', HASH_BYTES);
  return row && timingSafeEqual(hash, row.hash) ? { id: row.id, name: row.name, roles: [row.role] } : null;
}

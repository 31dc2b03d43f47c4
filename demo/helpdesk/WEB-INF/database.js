import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Database from 'better-sqlite3';

export const DATA = process.env.HELPDESK_DATA ?? fileURLToPath(new URL('data', import.meta.url));

mkdirSync(DATA, { recursive: true });
export const database = new Database(join(DATA, 'helpdesk.db'));
database.pragma('journal_mode = WAL');
database.exec(`
  create table if not exists users (id text primary key, name text, role text, salt blob, hash blob);
  create table if not exists tickets (
    id integer primary key autoincrement, subject text, customer text, description text,
    status text, priority text, tags text, resolution text, opened text, archived integer default 0
  );
  create table if not exists attachments (
    id text primary key, ticket integer references tickets on delete cascade, name text, type text, size integer
  );
`);

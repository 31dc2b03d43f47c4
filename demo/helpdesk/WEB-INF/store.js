/** Tickets and their attachments. Each change is announced to all open pages. */
import { randomUUID } from 'node:crypto';
import { createReadStream, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BindUtils } from 'zfuse/server';
import { DATA, database } from './database.js';
import { sampleTickets } from './samples.js';

export const STATUSES = ['Open', 'Waiting', 'Solved'];
export const PRIORITIES = ['Low', 'Normal', 'Urgent'];

const sql = (text) => database.prepare(text);
const fromRow = (row) => row && { ...row, tags: JSON.parse(row.tags) };
const fileOf = (attachment) => join(DATA, 'attachments', attachment.id);
const announce = (id) => BindUtils.postGlobalCommand('tickets', 'application', 'ticketChanged', { id });

export const findTicket = (id) => fromRow(sql('select * from tickets where id = ?').get(id));

export function findTickets({ search, status }, limit) {
  const where = `where not archived and (@status = '' or status = @status)
    and instr(lower('#' || id || ' ' || subject || ' ' || customer || ' ' || tags), lower(@search))`;
  const filter = { search: search.trim(), status };
  return {
    total: sql(`select count(*) from tickets ${where}`).pluck().get(filter),
    tickets: sql(`select * from tickets ${where} order by id desc limit @limit`)
      .all({ ...filter, limit })
      .map(fromRow),
  };
}

export const allTags = () =>
  sql('select distinct value from tickets, json_each(tags) order by 1').pluck().all();

function write(ticket) {
  const row = {
    id: null,
    resolution: '',
    opened: new Date().toISOString(),
    ...ticket,
    tags: JSON.stringify([...ticket.tags]),
  };
  return sql(`insert into tickets (id, subject, customer, description, status, priority, tags, resolution, opened)
    values (@id, @subject, @customer, @description, @status, @priority, @tags, @resolution, @opened)
    on conflict do update set subject = @subject, customer = @customer, description = @description,
      status = @status, priority = @priority, tags = @tags, resolution = @resolution
    returning id`)
    .pluck()
    .get(row);
}

/** Returns the ticket's id. */
export function saveTicket(ticket) {
  const id = write(ticket);
  announce(id);
  return id;
}

export function deleteTicket(id) {
  for (const attachment of attachmentsOf(id)) rmSync(fileOf(attachment), { force: true });
  sql('delete from tickets where id = ?').run(id);
  announce(id);
}

export const solvedTickets = () =>
  sql("select id from tickets where status = 'Solved' and not archived").pluck().all();

export function archiveTicket(id) {
  sql('update tickets set archived = 1 where id = ?').run(id);
  announce(id);
}

export const attachmentsOf = (id) => sql('select * from attachments where ticket = ? order by rowid').all(id);
export const readAttachment = (attachment) => createReadStream(fileOf(attachment));

export async function attach(ticket, media) {
  const attachment = {
    id: randomUUID(),
    ticket,
    name: media.name,
    type: media.contentType,
    size: media.size,
  };
  await media.saveTo(fileOf(attachment));
  sql('insert into attachments values (@id, @ticket, @name, @type, @size)').run(attachment);
  announce(ticket);
}

export function statistics() {
  const counts = (text) => Object.fromEntries(sql(text).raw().all());
  return {
    byStatus: counts('select status, count(*) from tickets where not archived group by 1'),
    urgent: sql("select count(*) from tickets where priority = 'Urgent' and status <> 'Solved'")
      .pluck()
      .get(),
    byTag: counts(
      "select value, count(*) from tickets, json_each(tags) where status <> 'Solved' group by 1 order by 2 desc limit 6",
    ),
    byDay: counts(
      "select strftime('%m-%d', opened), count(*) from tickets where opened > date('now', '-13 days') group by date(opened)",
    ),
  };
}

if (!sql('select count(*) from sqlite_sequence').pluck().get())
  database.transaction(() => sampleTickets().forEach(write))();

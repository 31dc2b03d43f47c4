/** `zfuse/server/sql`. It imports no driver: the application passes its own database in. */
export type { PostgresDatabase, SqliteDatabase, SqlRow } from './dialects.js';
export { SqlSource, type SqlSourceOptions } from './sql-source.js';

import type pg from 'pg';
import { Refusal } from '@/lib/i18n/problem';
import type { Migration } from '../database/migrations';
import { listTables, OUR_SCHEMA, quoted } from './catalogue';

/** What a start, a setting or a failed sign-in writes before there is a user. Any other row is somebody's work. */
const BOOKKEEPING = ['Installation', 'Safekeeping', 'Administration', 'Digest', 'MailServer', 'AuditEvent', 'Attempts'];

export async function requireEmpty(client: pg.Client): Promise<void> {
  for (const { name } of await listTables(client)) {
    if (BOOKKEEPING.includes(name)) continue;
    // Until the transaction ends, nobody can add the row that would have made us refuse.
    await client.query(`LOCK TABLE ${quoted(name)} IN SHARE MODE`);
    const { rowCount } = await client.query(`SELECT 1 FROM ${quoted(name)} LIMIT 1`);
    if (rowCount) throw new Refusal('conflict', { code: 'restore-not-empty', values: { table: name } });
  }
}

/** Takes an empty installation back to before its first migration. What no migration names is not ours, and stays. */
export async function clearSchema(client: pg.Client, migrations: Migration[]): Promise<void> {
  const { rows } = await client.query<{ kind: string; name: string }>(`
    SELECT CASE relkind WHEN 'r' THEN 'TABLE' ELSE 'SEQUENCE' END AS kind, relname AS name
      FROM pg_class WHERE relnamespace = ${OUR_SCHEMA} AND relkind IN ('r', 'S')
    UNION ALL SELECT 'TYPE', typname FROM pg_type WHERE typnamespace = ${OUR_SCHEMA} AND typtype = 'e'
    UNION ALL SELECT 'FUNCTION', proname FROM pg_proc WHERE pronamespace = ${OUR_SCHEMA}
      AND NOT EXISTS (SELECT 1 FROM pg_depend WHERE objid = pg_proc.oid AND deptype = 'e')`);
  for (const { kind, name } of rows) {
    const isOurs = migrations.some(({ sql }) => sql.includes(quoted(name)) || sql.includes(`${kind} ${name}`));
    if (isOurs) await client.query(`DROP ${kind} IF EXISTS ${quoted(name)} CASCADE`);
  }
  await client.query('DROP TABLE IF EXISTS _prisma_migrations');
}

/** Lets tables be filled in any order. Putting the keys back checks every row against them. */
export async function withoutForeignKeys<Result>(client: pg.Client, work: () => Promise<Result>): Promise<Result> {
  const { rows: keys } = await client.query<{ owner: string; name: string; definition: string }>(`
    SELECT conrelid::regclass::text AS owner, conname AS name, pg_get_constraintdef(oid) AS definition
    FROM pg_constraint WHERE connamespace = ${OUR_SCHEMA} AND contype = 'f'`);
  for (const { owner, name } of keys) await client.query(`ALTER TABLE ${owner} DROP CONSTRAINT ${quoted(name)}`);
  const result = await work();
  for (const { owner, name, definition } of keys)
    await client.query(`ALTER TABLE ${owner} ADD CONSTRAINT ${quoted(name)} ${definition}`);
  return result;
}

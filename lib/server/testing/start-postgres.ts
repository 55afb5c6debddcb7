import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect } from '../database/connection';
import { leaseEmbedded } from '../database/embedded';
import { migrate } from '../runtime/migrate';

/** One cluster for the whole run, with a migrated database named `migrated` for the test files to copy. */
export default async function startPostgres(project) {
  const folder = mkdtempSync(join(tmpdir(), 'borderband-test-'));
  const lease = await leaseEmbedded(folder);
  const stop = async () => {
    await lease.release();
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    const client = await connect(lease.url);
    await client.query('ALTER SYSTEM SET fsync = off');
    await client.query('SELECT pg_reload_conf()');
    await client.query('CREATE DATABASE migrated');
    await client.end();
    await migrate(lease.url.replace('/postgres?', '/migrated?'));
  } catch (error) {
    await stop();
    throw error;
  }
  project.provide('postgresUrl', lease.url);
  return stop;
}

import { LOCKS, withConnection } from '../database/connection';
import { listTables } from './catalogue';
import type { Header } from './format';
import { SAFEKEEPING_ID } from './safekeeping';
import { writeBackup } from './write-backup';

/** Backs the database up as it is, of whatever version, while others use it. */
export function takeBackup(connectionString: string, file: string): Promise<Header> {
  return withConnection(connectionString, async (client) => {
    await client.query('SELECT pg_advisory_lock_shared($1)', [LOCKS.migrating]);
    const header = await writeBackup(client, file);
    if ((await listTables(client)).some(({ name }) => name === 'Safekeeping')) {
      await client.query(
        `INSERT INTO "Safekeeping" (id, "lastBackupAt", "lastBackupFile") VALUES ($1, $2, $3)
         ON CONFLICT (id) DO UPDATE SET "lastBackupAt" = $2, "lastBackupFile" = $3`,
        [SAFEKEEPING_ID, header.takenAt, file],
      );
    }
    return header;
  });
}

import { Refusal } from '@/lib/i18n/problem';
import { settings } from '../platform/settings';
import { disconnect } from '../database/client';
import { clusterLog } from '../database/cluster';
import { leaseEmbedded } from '../database/embedded';
import { catchUp } from '../jobs/catch-up';
import { migrate } from './migrate';
import { readMigrations } from '../database/migrations';

/**
 * Makes `db()` usable while `work` runs: on the database of `DATABASE_URL`, or else on the embedded one, whether or
 * not a server is running. With `asServer`, it refuses a data folder that another server is using.
 */
export function withDatabase<Result>(work: () => Promise<Result>, { asServer = false } = {}): Promise<Result> {
  // Whoever runs an external database has their own backups, and its size may not suit the data folder.
  const backUpFirst = !settings().databaseUrl;
  return withDatabaseUrl(
    async (url) => {
      await migrate(url, readMigrations(), { backUpFirst });
      try {
        await catchUp();
        return await work();
      } finally {
        await disconnect();
      }
    },
    { asServer },
  );
}

/** The same database as it is, unmigrated. */
export async function withDatabaseUrl<Result>(
  work: (url: string) => Promise<Result>,
  { asServer = false } = {},
): Promise<Result> {
  const { databaseUrl, dataDir } = settings();
  if (databaseUrl) return work(databaseUrl);

  const lease = await leaseEmbedded(dataDir);
  try {
    if (asServer && !(await lease.claimAsServer())) {
      throw new Refusal('conflict', { code: 'data-folder-in-use', values: { folder: dataDir } });
    }
    process.env.DATABASE_URL = lease.url;
    const lost = lease.lost.then(() => {
      throw new Refusal('conflict', { code: 'embedded-lost', values: { file: clusterLog(dataDir) } });
    });
    return await Promise.race([work(lease.url), lost]);
  } finally {
    delete process.env.DATABASE_URL;
    await lease.release();
  }
}

import { Refusal } from '@/lib/i18n/problem';
import { settings } from '../settings';
import { disconnect } from './client';
import { clusterLog } from './cluster';
import { leaseEmbedded } from './embedded';
import { migrate } from './migrate';

/**
 * Makes `db()` usable while `work` runs: on the database of `DATABASE_URL`, or else on the embedded one, whether or
 * not a server is running. With `asServer`, it refuses a data folder that another server is using.
 */
export async function withDatabase<Result>(work: () => Promise<Result>, { asServer = false } = {}): Promise<Result> {
  const { databaseUrl, dataDir } = settings();
  if (databaseUrl) return migrateAndRun(databaseUrl, work);

  const lease = await leaseEmbedded(dataDir);
  try {
    if (asServer && !(await lease.claimAsServer())) {
      throw new Refusal('conflict', { code: 'data-folder-in-use', values: { folder: dataDir } });
    }
    process.env.DATABASE_URL = lease.url;
    const lost = lease.lost.then(() => {
      throw new Refusal('conflict', { code: 'embedded-lost', values: { file: clusterLog(dataDir) } });
    });
    return await Promise.race([migrateAndRun(lease.url, work), lost]);
  } finally {
    delete process.env.DATABASE_URL;
    await lease.release();
  }
}

async function migrateAndRun<Result>(url: string, work: () => Promise<Result>): Promise<Result> {
  await migrate(url);
  try {
    return await work();
  } finally {
    await disconnect();
  }
}

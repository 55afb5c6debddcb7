import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PARTIES } from '@/lib/arrangement/party';
import { markAsDemo } from '../platform/settings';

/** Cuts this process off from the real data and the real mail server, and gives it a folder that goes when it exits. */
export function adoptDemoSettings(): void {
  const dataDir = mkdtempSync(join(tmpdir(), 'borderband-demo-'));
  process.once('exit', () => rmSync(dataDir, { recursive: true, force: true }));
  // Emptied rather than deleted: Next would fill a missing variable from a .env file.
  Object.assign(process.env, {
    DATABASE_URL: '',
    SMTP_URL: '',
    IMAP_URL: '',
    MAIL_FROM: '',
    MAIL_MAX_MB: '',
    BORDERBAND_SECRET: '',
    BORDERBAND_BACKUP_DIR: '',
    BORDERBAND_DATA_DIR: dataDir,
    BORDERBAND_PARTIES: PARTIES.join(),
  });
  markAsDemo();
}

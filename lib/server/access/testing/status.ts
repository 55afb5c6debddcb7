import { setDailyBackup } from '../../backup/daily-backup';
import { releaseMail } from '../../backup/release-mail';
import { saveSafekeeping } from '../../backup/safekeeping';
import { getHealth, getStatus } from '../../status/status';
import { ADMINS, row, STAFF } from './table';

export const secrets = { 'SECRET-BACKUP-PATH': ADMINS };

export const prepare = () => saveSafekeeping({ failedAt: new Date(), failure: 'SECRET-BACKUP-PATH' });

export const rows = [
  row(getHealth, 'of the installation', getHealth, STAFF),
  row(getStatus, 'of the installation', getStatus, ADMINS),
  row(releaseMail, 'of the installation', releaseMail, ADMINS),
  row(setDailyBackup, 'of the installation', (user) => setDailyBackup(user, { keepDays: 7 }), ADMINS),
];

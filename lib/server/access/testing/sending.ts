import { unsentLetterTasks } from '../../cases/letters/tasks';
import { db } from '../../database/client';
import { queueMail } from '../../mail/queue-mail';
import { sendingTrouble, tryNow } from '../../mail/try-now';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, OFFICERS, row, STAFF } from './table';

let id;

export async function prepare() {
  id = await queueMail(db(), { kind: 'letter', party: 'LVA', toParty: 'RUS', subject: 'S', text: 'T', html: 'T' });
}

export const rows = [
  row(tryNow, "Latvia's waiting letter", (user) => tryNow(user, id), LVA_OFFICERS, LVA_STAFF),
  row(tryNow, 'all that waits', (user) => tryNow(user), OFFICERS),
  row(sendingTrouble, 'of the own Party', sendingTrouble, STAFF),
  row(unsentLetterTasks, 'all', (user) => unsentLetterTasks(user, {}), EVERYBODY),
];

import { db } from '../../database/client';
import { getEnclosure, stoppedLetters } from '../../mail/outbox';
import { markSeenTo, previewAnew, writeAnew } from '../../cases/letters/write-anew';
import { stakeOfLetter } from '../../cases/letters/tasks';
import { createRequest } from '../../cases/requests/create-request';
import { recordAct } from '../../cases/requests/record-act';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, row, stationOf } from './table';

let letter;

export async function prepare(users) {
  const officer = users['LVA officer'];
  const stations = [stationOf('LVA', { latitude: 56.45 })];
  const { reference } = await createRequest(officer, { requestingParty: 'LVA', stations });
  await recordAct(officer, reference, { type: 'send', channel: 'email', letter: '1' });
  await recordAct(officer, reference, { type: 'correct', corrects: 1, reason: 'Slip', replacement: { letter: '2' } });
  letter = await db().mail.findFirst({ where: { case: { reference }, kind: 'letter' } });
}

const WHAT = "Latvia's stopped letter";

export const rows = [
  row(stoppedLetters, 'all', stoppedLetters, EVERYBODY),
  row(stakeOfLetter, WHAT, (user) => stakeOfLetter(user, letter.id), LVA_STAFF, LVA_STAFF),
  row(getEnclosure, WHAT, (user) => getEnclosure(user, letter.id, letter.enclosures[0].sha256), LVA_STAFF, LVA_STAFF),
  ...[previewAnew, writeAnew, markSeenTo].map((operation) =>
    row(operation, WHAT, (user) => operation(user, letter.id), LVA_OFFICERS, LVA_STAFF),
  ),
];

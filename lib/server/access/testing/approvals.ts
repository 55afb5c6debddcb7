import {
  decideApproval,
  finalLetter,
  getWaiting,
  listWaiting,
  redateFinal,
  sendSigned,
  takeUpWaiting,
  waitingFile,
  withdrawWaiting,
} from '../../cases/approvals';
import { waitingTasks } from '../../cases/approvals/desk';
import { holdBack } from '../../cases/approvals/hold-back';
import { viewWaiting } from '../../cases/approvals/read';
import { getSentForm, keepSentForm, sentFormAddress } from '../../cases/approvals/sent-form';
import { visibleWaiting } from '../../cases/approvals/stored';
import { fileReport } from '../../cases/interference/file-report';
import { reportOf } from '../../cases/interference/testing/reports';
import { writeLetter } from '../../cases/letter-book/write-letter';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, row, STAFF } from './table';

export const secrets = { 'secret-waiting-subject': LVA_STAFF };

let id, sha256;

export async function prepare(users) {
  const author = users['LVA officer'];
  const { reference } = await fileReport(author, reportOf());
  const letter = { type: 'letter', subject: 'secret-waiting-subject', text: 'Please clarify.', signOutside: true };
  id = await writeLetter(author, reference, letter).catch(({ approval }) => approval);
  sha256 = (await getWaiting(author, id)).letters[0].files[0].sha256;
}

const WHAT = "Latvia's waiting letter";
const signed = { name: 'signed.pdf', base64: Buffer.from('%PDF-1.7 signed').toString('base64') };
const returned = { decision: 'return', comment: 'Too short' };
const each = (operations, may) =>
  operations.map((operation) => row(operation, WHAT, (user) => operation(user, id), may, LVA_STAFF));

export const rows = [
  row(listWaiting, 'all', listWaiting, STAFF),
  row(waitingTasks, 'all', (user) => waitingTasks(user, {}), EVERYBODY),
  row(holdBack, 'no letter', (user) => holdBack(user, { operation: 'act', input: {}, run: async () => 1 }), EVERYBODY),
  row(viewWaiting, WHAT, async (user) => viewWaiting(user, await visibleWaiting(user, id)), LVA_STAFF, LVA_STAFF),
  row(waitingFile, WHAT, (user) => waitingFile(user, id, sha256), LVA_STAFF, LVA_STAFF),
  row(decideApproval, WHAT, (user) => decideApproval(user, id, returned), ['LVA admin'], LVA_STAFF),
  row(sendSigned, WHAT, (user) => sendSigned(user, id, signed), LVA_OFFICERS, LVA_STAFF),
  row(keepSentForm, WHAT, (user) => keepSentForm(user, id, '/?', new FormData()), ['LVA officer'], LVA_STAFF),
  ...each([getWaiting, visibleWaiting, getSentForm, sentFormAddress], LVA_STAFF),
  ...each([finalLetter, redateFinal], LVA_OFFICERS),
  ...each([withdrawWaiting, takeUpWaiting], ['LVA officer']),
];

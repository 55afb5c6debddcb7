import * as inbox from '../../cases/inbox';
import { inboxTasks } from '../../cases/inbox/desk';
import { visibleMessage } from '../../cases/inbox/stored';
import { compose } from '../../cases/inbox/testing/messages';
import { fileReport } from '../../cases/interference/file-report';
import { reportOf } from '../../cases/interference/testing/reports';
import { createRequest } from '../../cases/requests/create-request';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, OFFICERS, row, STAFF, stationOf } from './table';

export const secrets = { 'secret-incoming-subject': LVA_STAFF };

let id, draft, reported, other;

export async function prepare(users) {
  const officer = users['LVA officer'];
  draft = (await createRequest(officer, { requestingParty: 'LVA', stations: [stationOf('LVA')] })).reference;
  reported = (await fileReport(officer, reportOf())).reference;
  const letter = await compose({ subject: `secret-incoming-subject ${draft} ${reported}` });
  id = (await inbox.takeIn(officer, { base64: letter.toString('base64') })).id;
  other = { base64: (await compose()).toString('base64') };
}

const WHAT = "Latvia's message";
const about = (operation, may, ...rest) => row(operation, WHAT, (user) => operation(user, id, ...rest), may, LVA_STAFF);

export const rows = [
  row(inbox.takeIn, 'a letter', (user) => inbox.takeIn(user, other), OFFICERS),
  row(inbox.listInbox, 'all', inbox.listInbox, STAFF),
  row(inbox.mailboxStanding, 'of the installation', inbox.mailboxStanding, STAFF),
  row(inboxTasks, 'all', (user) => inboxTasks(user, {}), EVERYBODY),
  row(inbox.waitingMailOf, "Latvia's draft", (user) => inbox.waitingMailOf(user, draft), LVA_STAFF, LVA_STAFF),
  ...[inbox.getMessage, inbox.getAnswerSources, visibleMessage].map((operation) => about(operation, LVA_STAFF)),
  about(inbox.getMessageFile, LVA_STAFF, 'original'),
  about(inbox.settleMessage, LVA_OFFICERS, { as: 'no-action' }),
  about(inbox.assignMessage, LVA_OFFICERS, []),
];

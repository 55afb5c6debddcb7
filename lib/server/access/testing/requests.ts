import { getCaseFile } from '../../cases/files';
import { readStationRecords } from '@/lib/formats';
import { runCheck } from '../../checks/run-check';
import { db } from '../../database/client';
import { getMail, lettersOfCase, listOutbox, unsentLetters } from '../../mail/outbox';
import { sendAgain } from '../../cases/letters/send-again';
import { recentNotices } from '../../cases/notices/list-notices';
import { requestToActOn, visibleRequest, visibleRequestId } from '../../cases/requests/access';
import { openRequestsTo } from '../../cases/requests/answerable';
import { createRequest } from '../../cases/requests/create-request';
import { addNote, getDesk, listOfficers, setResponsible } from '../../cases/desk';
import { draftAnswer } from '../../cases/requests/draft-answer';
import { changeDraft, discardDraft } from '../../cases/requests/edit-draft';
import { getRequest } from '../../cases/requests/get-request';
import { listRequests } from '../../cases/requests/list-requests';
import { listSteps } from '../../cases/requests/list-steps';
import { previewAct, recordAct } from '../../cases/requests/record-act';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, OFFICERS, row, RUS_OFFICERS, RUS_STAFF, STAFF, stationOf } from './table';

export const secrets = {
  'secret-draft': LVA_STAFF,
  'secret-held-back': LVA_STAFF,
  'secret-neighbour': LVA_STAFF,
  'secret-latvian-note': LVA_STAFF,
  'secret-russian-note': RUS_STAFF,
  'secret-of-alfa': [...STAFF, 'Alfa'],
  'secret-of-beta': [...STAFF, 'Beta'],
};

const scan = { name: 'scan.pdf', contentType: 'application/pdf', base64: 'c2Nhbg==' };
export const world = {};

export async function prepare(users) {
  const latvian = users['LVA officer'];
  const file = async (stations, checkedWith = []) =>
    (
      await createRequest(latvian, {
        requestingParty: 'LVA',
        stations: stations.map((each) => stationOf('LVA', each)),
        checkedWith,
      })
    ).reference;
  world.draft = await file([{ name: 'secret-draft' }]);
  world.sent = await file(
    [
      { id: 'A', name: 'secret-of-alfa', operator: 'Alfa' },
      { id: 'B', name: 'secret-of-beta', operator: 'Beta', frequency_mhz: 796 },
      { id: 'secret-held-back', frequency_mhz: 816 },
    ],
    [stationOf('LVA', { id: 'secret-neighbour', latitude: 56.41 })],
  );
  await recordAct(latvian, world.sent, {
    type: 'send',
    channel: 'email',
    assignments: ['A', 'B'],
    attachments: [scan],
  });
  await recordAct(users['RUS officer'], world.sent, {
    type: 'object',
    assignments: ['B'],
    calculations: '1',
    counterProposal: '2',
  });
  await addNote(latvian, world.sent, { text: 'secret-latvian-note' });
  await addNote(users['RUS officer'], world.sent, { text: 'secret-russian-note' });
  const { id, chain } = await getRequest(latvian, world.sent);
  world.requestId = id;
  world.scan = chain[0].attachments[0].sha256;
  // The request's own letter has been overtaken by the objection, and could not be sent again.
  const { number } = await recordAct(latvian, world.sent, { type: 'send', channel: 'email', assignments: ['A'] });
  const where = { caseId: id, kind: 'letter', actNumber: number };
  [{ id: world.letter }] = await db().mail.updateManyAndReturn({
    where,
    data: { state: 'failed', obstacle: 'refused' },
  });
}

const act = (body, may) => row(recordAct, body.type, (user) => recordAct(user, world.sent, body), may, STAFF);
const objection = { type: 'object', calculations: '1', counterProposal: '2' };

export const rows = [
  row(
    runCheck,
    'beside requested stations',
    (user) => runCheck(user, readStationRecords([stationOf('LVA')]).stations),
    EVERYBODY,
  ),
  row(
    createRequest,
    'for Latvia',
    (user) => createRequest(user, { requestingParty: 'LVA', stations: [stationOf('LVA')] }),
    LVA_OFFICERS,
  ),
  row(
    createRequest,
    'for Russia',
    (user) => createRequest(user, { requestingParty: 'RUS', stations: [stationOf('RUS')] }),
    RUS_OFFICERS,
  ),
  row(listRequests, 'all', listRequests, STAFF),
  row(openRequestsTo, 'Russia', (user) => openRequestsTo(user, 'RUS'), OFFICERS),
  row(listSteps, 'to do', listSteps, STAFF),
  row(listOfficers, 'all', listOfficers, STAFF),
  row(recentNotices, 'all', recentNotices, EVERYBODY),

  row(getRequest, 'a draft', (user) => getRequest(user, world.draft), LVA_STAFF, LVA_STAFF),
  row(visibleRequestId, 'a draft', (user) => visibleRequestId(user, world.draft), LVA_STAFF, LVA_STAFF),
  row(getDesk, 'of a draft', (user) => getDesk(user, world.draft), LVA_STAFF, LVA_STAFF),
  row(
    changeDraft,
    'power',
    (user) => changeDraft(user, world.draft, { stations: [{ id: 'A', eirp_dbm: 58 }] }),
    LVA_OFFICERS,
    LVA_STAFF,
  ),
  row(discardDraft, 'a draft', (user) => discardDraft(user, world.draft), LVA_OFFICERS, LVA_STAFF),
  row(
    recordAct,
    'send',
    (user) => recordAct(user, world.draft, { type: 'send', channel: 'fax' }),
    LVA_OFFICERS,
    LVA_STAFF,
  ),

  row(getRequest, 'a sent request', (user) => getRequest(user, world.sent), STAFF, STAFF),
  row(
    visibleRequest,
    'a sent request',
    async (user) => (await visibleRequest(user, world.sent)).reference,
    STAFF,
    STAFF,
  ),
  row(
    requestToActOn,
    'a sent request',
    async (user) => (await requestToActOn(user, world.sent)).reference,
    OFFICERS,
    STAFF,
  ),
  row(getCaseFile, 'an attachment', (user) => getCaseFile(user, world.sent, world.scan), STAFF, STAFF),
  row(getCaseFile, 'through another request', (user) => getCaseFile(user, world.draft, world.scan), [], []),
  row(
    draftAnswer,
    'against the register',
    (user) =>
      draftAnswer(user, world.sent, {
        basis: 'protection',
        levelDbuvM: 40,
        register: 'all',
        points: [{ name: 'R', latitude: 56.4, longitude: 28.4 }],
      }),
    OFFICERS,
    STAFF,
  ),
  row(getDesk, 'of a sent request', (user) => getDesk(user, world.sent), STAFF, STAFF),
  row(addNote, 'a note', (user) => addNote(user, world.sent, { text: 'x' }), OFFICERS, STAFF),
  row(setResponsible, 'nobody', (user) => setResponsible(user, world.sent, { userId: null }), OFFICERS, STAFF),
  row(previewAct, 'an objection', (user) => previewAct(user, world.sent, objection), RUS_OFFICERS, STAFF),
  act({ type: 'cover-fax' }, LVA_OFFICERS),
  act({ type: 'receipt', attachments: [scan] }, OFFICERS),
  act({ type: 'agree' }, RUS_OFFICERS),
  act(objection, RUS_OFFICERS),
  act({ type: 'ask-extra-time' }, RUS_OFFICERS),
  act({ type: 'propose', channel: 'fax', calculations: '3' }, LVA_OFFICERS),
  act({ type: 'accept-counter-proposal' }, LVA_OFFICERS),
  act({ type: 'withdraw' }, LVA_OFFICERS),
  act({ type: 'dispute', party: 'RUS' }, RUS_OFFICERS),
  act({ type: 'correct', corrects: 1, reason: 'A typing error', replacement: { letter: '7' } }, LVA_OFFICERS),

  row(listOutbox, 'all', listOutbox, STAFF),
  row(unsentLetters, 'all', unsentLetters, EVERYBODY),
  row(lettersOfCase, 'a sent request', (user) => lettersOfCase(user, world.requestId), STAFF),
  row(getMail, "Latvia's letter", (user) => getMail(user, world.letter), LVA_STAFF, LVA_STAFF),
  row(sendAgain, "Latvia's letter", (user) => sendAgain(user, world.letter), LVA_OFFICERS, LVA_STAFF),
];

import { readFileSync } from 'node:fs';
import { Refusal } from '@/lib/i18n/problem';
import { earlierCopy, findRequest, sameSending } from '../../cases/exchange/find-request';
import { previewExchangeFile, recordExchangeFile } from '../../cases/exchange/incoming';
import { getExchangeFile } from '../../cases/exchange/outgoing';
import { visibleRequest } from '../../cases/requests/access';
import { previewOn } from '../../cases/requests/record-act';
import { world } from './requests';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, row, RUS_OFFICERS, STAFF } from './table';

export const secrets = {};

export async function prepare() {}

const base64 = readFileSync('lib/formats/exchange-file/fixtures/format-1.borderband.json', 'base64');
const alone = (user) => ({ ...user, hostedParties: [user.party] });

const aboutDraft = () => ({
  recipientReference: world.draft,
  senderReference: 'X',
  requestingParty: 'LVA',
  act: { assignments: ['A'], on: '2026-03-02' },
});
const absent = () => Promise.reject(new Refusal('not-found', { code: 'not-found' }));

export const rows = [
  row(findRequest, 'a draft', (user) => findRequest(user, aboutDraft()).catch(absent), LVA_STAFF, LVA_STAFF),
  row(earlierCopy, 'none', (user) => earlierCopy(user, aboutDraft(), []), EVERYBODY),
  row(sameSending, 'none', (user) => sameSending(user, aboutDraft(), []), EVERYBODY),
  row(getExchangeFile, "of Latvia's request", (user) => getExchangeFile(user, world.sent, 1), LVA_STAFF, LVA_STAFF),
  row(previewExchangeFile, 'of a hosted Party', (user) => previewExchangeFile(user, { base64 }), []),
  row(recordExchangeFile, 'of a hosted Party', (user) => recordExchangeFile(user, { base64 }), []),
  row(
    previewExchangeFile,
    "Latvia's, where each works alone",
    (user) => previewExchangeFile(alone(user), { base64 }),
    RUS_OFFICERS,
  ),
  row(
    previewOn,
    'a withdrawal',
    async (user) => previewOn(user, await visibleRequest(user, world.sent), { type: 'withdraw' }),
    LVA_OFFICERS,
    STAFF,
  ),
];

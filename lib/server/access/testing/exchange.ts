import { readFileSync } from 'node:fs';
import { Refusal } from '@/lib/i18n/problem';
import { earlierCopy, findRequest, sameSending } from '../../cases/exchange/find-request';
import { previewExchangeFile, recordExchangeFile } from '../../cases/exchange/incoming';
import { getExchangeFile } from '../../cases/exchange/outgoing';
import { visibleRequest } from '../../cases/requests/access';
import { previewOn } from '../../cases/requests/record-act';
import { world } from './requests';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, OFFICERS, row, RUS_OFFICERS, STAFF, stationOf } from './table';
import { readExchangeFile } from '@/lib/formats/exchange-file/exchange-file';
import { getCaseExchangeFile } from '../../cases/exchange/download';
import { planCaseFile } from '../../cases/exchange/incoming-case';
import { planRequestFile } from '../../cases/exchange/incoming-request';
import { preliminaryIntake } from '../../cases/exchange/preliminary-intake';
import { reportIntake } from '../../cases/exchange/report-intake';
import { fileReport } from '../../cases/interference/file-report';
import { reportOf } from '../../cases/interference/testing/reports';
import { entriesOfLetter } from '../../cases/letters/same-letter';
import { proposePreliminary } from '../../cases/preliminary/propose';

export const secrets = {};

const cases = {};

export async function prepare(users) {
  const stations = [stationOf('LVA', { id: 'exchanged', latitude: 56.5 })];
  cases.preliminary = (await proposePreliminary(users.Alfa, { counterpartOperator: 'Gamma', stations })).reference;
  cases.report = (await fileReport(users['LVA officer'], reportOf({ letter: 'L-404' }))).reference;
  const { content } = await getCaseExchangeFile(users['LVA officer'], cases.report, 1);
  cases.reportFile = JSON.parse(content.toString()).content;
}

const base64 = readFileSync('lib/formats/exchange-file/fixtures/format-1.borderband.json', 'base64');
const alone = (user) => ({ ...user, hostedParties: [user.party] });

const aboutDraft = () => ({
  recipientReference: world.draft,
  senderReference: 'X',
  requestingParty: 'LVA',
  act: { assignments: ['A'], on: '2026-03-02' },
});
const absent = () => Promise.reject(new Refusal('not-found', { code: 'not-found' }));

const papers = { letter: 'L-1', attachments: [] };
const fileOfRequest = readExchangeFile(Buffer.from(base64, 'base64'));

export const rows = [
  row(
    getCaseExchangeFile,
    "of Latvia's proposal",
    (user) => getCaseExchangeFile(user, cases.preliminary, 1),
    LVA_STAFF,
    LVA_STAFF,
  ),
  row(
    entriesOfLetter,
    'of a report',
    async (user) => (await entriesOfLetter(user, { party: 'LVA', letter: 'L-404' }))[0] ?? absent(),
    STAFF,
    STAFF,
  ),
  row(
    preliminaryIntake,
    'reading a case',
    (user) => preliminaryIntake(user, {}).read(cases.preliminary),
    [...STAFF, 'Alfa', 'Gamma'],
    [...STAFF, 'Alfa', 'Gamma'],
  ),
  row(
    reportIntake,
    'reading a report',
    (user) => reportIntake(user, cases.reportFile).read(cases.report),
    STAFF,
    STAFF,
  ),
  row(
    planCaseFile,
    'a report on record',
    (user) => planCaseFile(user, reportIntake(user, cases.reportFile), papers, cases.report),
    STAFF,
    STAFF,
  ),
  row(
    planRequestFile,
    "Latvia's, where each works alone",
    (user) => planRequestFile(alone(user), fileOfRequest, papers),
    OFFICERS,
  ),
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

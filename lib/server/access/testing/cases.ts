import { unzipSync } from 'fflate';
import { wordsFor } from '@/lib/i18n/words';
import { correctApplication, viewApplication } from '../../cases/applications/case';
import { decideApplication } from '../../cases/applications/decide';
import { checkStations } from '../../cases/applications/read';
import { reopenApplications } from '../../cases/applications/reopen';
import { submitApplication } from '../../cases/applications/submit';
import { addNote, getDesk } from '../../cases/desk';
import { getDossier } from '../../cases/dossier';
import { getCaseFile } from '../../cases/files';
import { correctCase, getCase } from '../../cases/kinds';
import { db } from '../../database/client';
import { correctReport, viewReport } from '../../cases/interference/case';
import { fileReport } from '../../cases/interference/file-report';
import { reportOf } from '../../cases/interference/testing/reports';
import { answerPreliminary } from '../../cases/preliminary/answer';
import { correctPreliminary, viewPreliminary } from '../../cases/preliminary/case';
import { proposePreliminary } from '../../cases/preliminary/propose';
import { viewRequest } from '../../cases/requests/case';
import { EVERYBODY, LVA_OFFICERS, LVA_STAFF, OFFICERS, row, RUS_OFFICERS, STAFF, stationOf } from './table';

const APPLICANTS = [...LVA_STAFF, 'Alfa'];
const PARTIES = [...STAFF, 'Alfa', 'Gamma'];
export const secrets = { 'secret-case-scan': STAFF, 'secret-case-note': LVA_STAFF, 'secret-case-proof': LVA_STAFF };

const world = {};
const file = (name) => [{ name, base64: Buffer.from(name).toString('base64') }];
const renumbering = (corrects) => ({ type: 'correct', corrects, reason: 'Slip', replacement: { letter: '9' } });
const rewording = (corrects) => ({ ...renumbering(corrects), replacement: { comment: 'Other words' } });

export async function prepare(users) {
  const officer = users['LVA officer'];
  const stations = [stationOf('LVA', { id: 'case', latitude: 56.5 })];
  world.preliminary = (await proposePreliminary(users.Alfa, { counterpartOperator: 'Gamma', stations })).reference;
  await answerPreliminary(users.Gamma, world.preliminary, { type: 'accept' });
  await answerPreliminary(officer, world.preliminary, { type: 'approve', attachments: file('secret-case-scan') });
  await addNote(officer, world.preliminary, { text: 'secret-case-note', attachments: file('secret-case-note') });
  world.noted = (await getDesk(officer, world.preliminary)).notes[0].attachments[0].sha256;
  world.report = (await fileReport(users['RUS officer'], reportOf())).reference;
  world.application = (await submitApplication(users.Alfa, { stations })).reference;
  await decideApplication(officer, world.application, { return: ['case'], comment: 'No' });
  await correctApplication(officer, world.application, { ...rewording(2), attachments: file('secret-case-proof') });
}

async function readDossier(user, reference) {
  const { content } = await getDossier(user, reference, wordsFor());
  return Object.entries(unzipSync(content)).map(([path, bytes]) => [path, Buffer.from(bytes).toString()]);
}

export const rows = [
  row(getCase, 'a preliminary coordination', (user) => getCase(user, world.preliminary), PARTIES, PARTIES),
  row(getCase, 'of another kind', (user) => getCase(user, world.preliminary, 'request'), [], []),
  row(viewRequest, 'that is none', (user) => viewRequest(user, world.report), [], []),
  row(viewPreliminary, "Alfa's", (user) => viewPreliminary(user, world.preliminary), PARTIES, PARTIES),
  row(viewReport, 'a report', (user) => viewReport(user, world.report), STAFF, STAFF),
  row(viewApplication, "Alfa's", (user) => viewApplication(user, world.application), APPLICANTS, APPLICANTS),
  row(getDossier, 'of 3.3', (user) => readDossier(user, world.preliminary), PARTIES, PARTIES),
  row(getDossier, 'of an application', (user) => readDossier(user, world.application), APPLICANTS, APPLICANTS),
  row(getDesk, 'of 3.3', (user) => getDesk(user, world.preliminary), STAFF, PARTIES),
  row(addNote, 'on 3.3', (user) => addNote(user, world.preliminary, { text: 'x' }), OFFICERS, PARTIES),
  row(getCaseFile, "a note's", (user) => getCaseFile(user, world.preliminary, world.noted), LVA_STAFF, LVA_STAFF),
  row(
    correctPreliminary,
    'the proposal',
    (user) => correctPreliminary(user, world.preliminary, renumbering(1)),
    ['Alfa'],
    PARTIES,
  ),
  row(
    correctCase,
    'an approval',
    (user) => correctCase(user, world.preliminary, renumbering(3)),
    LVA_OFFICERS,
    PARTIES,
  ),
  row(correctReport, 'the report', (user) => correctReport(user, world.report, renumbering(1)), RUS_OFFICERS, STAFF),
  row(
    correctApplication,
    'the submission',
    (user) => correctApplication(user, world.application, rewording(1)),
    ['Alfa'],
    APPLICANTS,
  ),
  row(
    correctApplication,
    'a decision',
    (user) => correctApplication(user, world.application, rewording(2)),
    LVA_OFFICERS,
    APPLICANTS,
  ),
  row(checkStations, 'none', (user) => checkStations(user, []), EVERYBODY),
  row(reopenApplications, 'of no draft', (user) => reopenApplications(db(), 'none', user), EVERYBODY),
];

import { wordsFor } from '@/lib/i18n/words';
import { submitApplication } from '../../cases/applications/submit';
import { fileReport } from '../../cases/interference/file-report';
import { reportOf } from '../../cases/interference/testing/reports';
import { getCase } from '../../cases/kinds';
import { correctLetter } from '../../cases/letter-book/correct-letter';
import { exportLetters } from '../../cases/letter-book/export-letters';
import { getLetter } from '../../cases/letter-book/get-letter';
import { findLetters, listLetters, readLetters } from '../../cases/letter-book/list-letters';
import { previewLetter, writeLetter } from '../../cases/letter-book/write-letter';
import { rewriterOf } from '../../cases/letters/rewriters';
import { LVA_OFFICERS, LVA_STAFF, OFFICERS, row, STAFF, stationOf } from './table';

const APPLICANTS = [...LVA_STAFF, 'Alfa'];
export const secrets = { 'secret-letter-subject': APPLICANTS };

const world = {};
const words = wordsFor();
const past = { type: 'letter', subject: 'Question', text: 'Please clarify.', on: '2020-01-10' };

export async function prepare(users) {
  const stations = [stationOf('LVA', { id: 'lettered' })];
  world.application = (await submitApplication(users.Alfa, { stations })).reference;
  world.report = (await fileReport(users['RUS officer'], reportOf())).reference;
  await writeLetter(users['LVA officer'], world.application, { ...past, subject: 'secret-letter-subject' });
  world.id = `${world.application}_2`;
}

const renumber = async (user) =>
  correctLetter(user, await getCase(user, world.application), {
    type: 'correct',
    corrects: 2,
    reason: 'Slip',
    replacement: { letter: '9' },
  });
const csvOf = async (user) => Buffer.from((await exportLetters(user, { format: 'csv' }, words)).content).toString();

export const rows = [
  row(listLetters, 'all', (user) => listLetters(user, { pageSize: 200 }, words), STAFF),
  row(findLetters, 'all', (user) => findLetters(user, {}), STAFF),
  row(readLetters, 'to an operator', (user) => readLetters(user, [world.id], words), STAFF),
  row(exportLetters, 'all', csvOf, STAFF),
  row(getLetter, 'to an operator', (user) => getLetter(user, world.id, words), LVA_STAFF, LVA_STAFF),
  row(writeLetter, 'on a report', (user) => writeLetter(user, world.report, past), OFFICERS, STAFF),
  row(
    previewLetter,
    'to an operator',
    (user) => previewLetter(user, world.application, past),
    LVA_OFFICERS,
    APPLICANTS,
  ),
  row(
    rewriterOf,
    'to an operator',
    (user) => rewriterOf(user, world.application, 2, []).then(({ version }) => version),
    APPLICANTS,
    APPLICANTS,
  ),
  row(correctLetter, 'to an operator', renumber, LVA_OFFICERS, APPLICANTS),
];

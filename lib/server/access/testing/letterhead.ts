import { wordsFor } from '@/lib/i18n/words';
import { getLetterhead, headOfReports, setLetterhead } from '../../installation/letterhead';
import { sampleLetter } from '../../installation/letterhead-sample';
import { ADMINS, EVERYBODY, row } from './table';

export async function prepare(users) {
  await setLetterhead(users['LVA admin'], { texts: { en: { name: 'Example Spectrum Office' } } });
}

export const rows = [
  row(getLetterhead, 'one’s own', getLetterhead, ADMINS),
  row(setLetterhead, 'one’s own', (user) => setLetterhead(user, { texts: { en: { name: 'Office' } } }), ADMINS),
  row(sampleLetter, 'one’s own', (user) => sampleLetter(user, {}, wordsFor()), ADMINS),
  row(headOfReports, 'one’s own', (user) => headOfReports(user, wordsFor()), EVERYBODY),
];

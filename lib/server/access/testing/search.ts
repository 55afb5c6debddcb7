import { wordsFor } from '@/lib/i18n/words';
import { searchCases, searchLetters, searchStations } from '../../cases/search/search';
import { EVERYBODY, row, STAFF } from './table';

const secret = { q: 'secret', pageSize: 200 };

export const rows = [
  row(searchCases, 'all', (user) => searchCases(user, { pageSize: 200 }), EVERYBODY),
  row(searchCases, 'for every secret', (user) => searchCases(user, secret), EVERYBODY),
  row(searchLetters, 'for every secret', (user) => searchLetters(user, secret, wordsFor()), STAFF),
  row(searchStations, 'for every secret', (user) => searchStations(user, secret), EVERYBODY),
];

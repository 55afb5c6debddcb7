import { wordsFor } from '@/lib/i18n/words';
import { exportStatistics, getStatistics } from '../../cases/statistics/statistics';
import { row, STAFF } from './table';

export const secrets = {};

export async function prepare() {}

export const rows = [
  row(getStatistics, 'this year', (user) => getStatistics(user), STAFF),
  row(exportStatistics, 'this year', async (user) => (await exportStatistics(user, {}, wordsFor())).name, STAFF),
];

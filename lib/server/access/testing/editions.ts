import { enterEdition } from '../../cases/editions/enter';
import { judgedOtherwise } from '../../cases/editions/judged-otherwise';
import { planEdition } from '../../cases/editions/plan';
import { previewEdition } from '../../cases/editions/preview';
import { getEdition, listEditions } from '../../editions/read';
import { ADMINS, EVERYBODY, row } from './table';

const revision = { inForceFrom: '2099-01-01', letter: 'E-1', figures: { leastDistance: 0, baseField5Mhz: 150 } };

export function prepare() {}

export const rows = [
  row(listEditions, 'all', listEditions, EVERYBODY),
  row(getEdition, 'the first', (user) => getEdition(user, '2019-10-17'), EVERYBODY),
  row(planEdition, 'a coming one', (user) => planEdition(user, revision).then(({ added }) => added), ADMINS),
  row(judgedOtherwise, 'by one', async (user) => judgedOtherwise(user, await planEdition(user, revision)), ADMINS),
  row(previewEdition, 'a coming one', (user) => previewEdition(user, revision), ADMINS),
  row(enterEdition, 'a coming one', (user) => enterEdition(user, { ...revision, figures: {} }), ADMINS),
];

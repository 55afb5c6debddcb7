import { expect, test, vi } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { day } from '@/lib/procedures/request/testing/files';
import { stationOf } from '../../access/testing/table';
import { addActor, openOffice } from '../../jobs/testing/office';
import { answerPreliminary } from './answer';
import { proposePreliminary } from './propose';

const office = openOffice();
const proposal = { counterpartOperator: 'Gamma', stations: [stationOf('LVA')] };

test('each step of a preliminary coordination is refused out of its turn', async () => {
  const [{ officer }, alfa] = [office, await addActor('LVA', 'operator', 'Alfa')];
  const { reference } = await proposePreliminary(alfa, proposal);
  const russian = (type, more = {}) => ({ type, party: 'RUS', letter: `R-${type}`, ...more });
  for (const [actor, answer, expected] of [
    [alfa, russian('accept'), 'forbidden preliminary-for-another'],
    [alfa, { type: 'accept' }, 'forbidden preliminary-own-offer'],
    [officer, russian('withdraw'), 'forbidden preliminary-not-proposer'],
    [alfa, { type: 'change', without: ['Z'] }, 'invalid preliminary-unknown-station'],
    [alfa, { type: 'change', without: ['A'] }, 'invalid preliminary-no-station-left'],
    [alfa, { type: 'change', stations: [{ id: 'A', eirp_dbm: 60 }] }, 'invalid preliminary-unchanged'],
    [alfa, { type: 'change', terms: 'Other terms', version: 0 }, 'conflict preliminary-changed'],
    [officer, russian('accept', { letter: '' }), 'invalid preliminary-needs-letter'],
    [officer, russian('accept', { terms: 'Other terms' }), 'invalid preliminary-not-a-change'],
    [officer, russian('accept', { on: day(-4) }), 'conflict preliminary-too-early'],
    [officer, { type: 'approve' }, 'conflict preliminary-not-accepted'],
    [officer, russian('accept'), 'done'],
    [officer, russian('decline'), 'conflict preliminary-accepted'],
    [officer, { type: 'approve' }, 'done'],
    [officer, { type: 'reject' }, 'conflict preliminary-decided'],
    [officer, russian('approve'), 'done'],
    [alfa, { type: 'change', terms: 'Other terms' }, 'conflict preliminary-approved'],
  ])
    expect(await refusalOf(answerPreliminary(actor, reference, answer)), JSON.stringify(answer)).toBe(expected);
});

test('an operator of a hosted Party must exist to be proposed to', async () => {
  vi.stubEnv('BORDERBAND_PARTIES', 'LVA,RUS');
  const alfa = await addActor('LVA', 'operator', 'Alfa');
  expect(await refusalOf(proposePreliminary(alfa, proposal))).toBe('invalid preliminary-unknown-operator');
});

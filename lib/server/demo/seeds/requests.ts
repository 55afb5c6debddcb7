import { addDays, type Day } from '@/lib/arrangement/day';
import { otherParty, type Party } from '@/lib/arrangement/party';
import { wordsFor } from '@/lib/i18n/words';
import type { ActType } from '@/lib/procedures/request';
import { sweep } from '../../jobs/sweep';
import { createRequest } from '../../cases/requests/create-request';
import { recordAct } from '../../cases/requests/record-act';
import { officerOf } from '../cast';
import type { Scene } from '../scene';
import { STATIONS as AT, type StationRecord } from './stations';

/** The requesting Party's officer acts, or the affected Party's, or the worker sends what is due. */
type Step =
  [daysAgo: number, by: 'requesting' | 'affected', type: ActType, details?: object] | [daysAgo: number, by: 'worker'];

function request(party: Party, draftedDaysAgo: number, stations: StationRecord[], ...steps: Step[]): Scene[] {
  let reference = '';
  async function draft(): Promise<void> {
    ({ reference } = await createRequest(await officerOf(party), { requestingParty: party, stations }));
  }
  async function take([, by, type, details]: Step): Promise<unknown> {
    if (by === 'worker') return sweep();
    return recordAct(await officerOf(by === 'requesting' ? party : otherParty(party)), reference, { type, ...details });
  }
  return [
    { daysAgo: draftedDaysAgo, play: draft },
    ...steps.map((step) => ({ daysAgo: step[0], play: () => take(step) })),
  ];
}

const sent = (daysAgo: number, channel = 'fax'): Step => [daysAgo, 'requesting', 'send', { channel }];
const received = (daysAgo: number): Step => [daysAgo, 'affected', 'receipt'];

/** A request in each status. */
export function seedRequests(today: Day): Scene[] {
  const { t } = wordsFor();
  const ago = (days: number): Day => addDays(today, -days);
  const objection = {
    calculations: t('demo.seed.calculations'),
    counterProposal: t('demo.seed.counterProposal'),
    stations: [{ id: AT.pasiene.id, eirp_dbm: 50, antenna_height_m: 45 }],
  };
  const base64 = Buffer.from(t('demo.seed.paper')).toString('base64');
  const attachments = [{ name: 'paper-file.txt', contentType: 'text/plain', base64 }];
  const byStatus = {
    'deemed-agreed': request(
      'LVA',
      96,
      [AT.goliseva, AT.malnava],
      sent(96),
      received(96),
      [25, 'worker'],
      [20, 'affected', 'reminder-receipt'],
    ),
    overdue: request('LVA', 96, [AT.liepna], sent(96), received(96), [
      40,
      'affected',
      'ask-extra-time',
      { until: ago(4) },
    ]),
    'final-period': request(
      'RUS',
      80,
      [AT.gavry, AT.nosovo],
      sent(80),
      received(80),
      [9, 'worker'],
      [9, 'affected', 'reminder-receipt'],
    ),
    agreed: request('LVA', 80, [AT.baltinava, AT.skilbeni], sent(80, 'mail'), received(74), [
      25,
      'affected',
      'agree',
      { conditions: t('demo.seed.conditions') },
    ]),
    'awaiting-reminder-receipt': request('LVA', 74, [AT.pededze], sent(74), received(74), [3, 'worker']),
    'extra-time': request('LVA', 60, [AT.vecumi], sent(60), received(60), [
      9,
      'affected',
      'ask-extra-time',
      { until: addDays(today, 35) },
    ]),
    objected: request('LVA', 60, [AT.pasiene], sent(60), received(60), [3, 'affected', 'object', objection]),
    withdrawn: request('LVA', 40, [AT.brigi], sent(40), received(40), [
      20,
      'requesting',
      'withdraw',
      { reason: t('demo.seed.withdrawal') },
    ]),
    'awaiting-response': request(
      'LVA',
      25,
      [AT.ziguri, AT.salnava],
      sent(25, 'email'),
      [25, 'requesting', 'cover-fax'],
      [20, 'affected', 'receipt'],
    ),
    // Taken over from paper when already overdue: only then does the reminder wait for an officer.
    'reminder-due': request(
      'LVA',
      1,
      [AT.lidumnieki],
      [1, 'requesting', 'send', { channel: 'mail', on: ago(82), attachments }],
      [1, 'requesting', 'receipt', { on: ago(76), attachments }],
    ),
    'awaiting-receipt': request('RUS', 1, [AT.lavry, AT.kachanovo, AT.zasitino], sent(1, 'email'), [
      1,
      'requesting',
      'cover-fax',
    ]),
    draft: request('LVA', 1, [AT.lauderi, AT.rekova]),
  };
  return Object.values(byStatus).flat();
}

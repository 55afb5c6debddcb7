// Invented cases of every kind, entered through the API of an installation that hosts Latvia.
const RADIO = { kind: 'base', frequency_mhz: 806, bandwidth_mhz: 10, eirp_dbm: 60, antenna_height_m: 40 };
const PRELIMINARY = '/preliminary-coordinations';
const REPORTS = '/interference-reports';

let placed = 0;
function site(id, party = 'LVA', more = {}) {
  const place = { latitude: 56.36 + placed++ / 1000, longitude: party === 'LVA' ? 28.05 : 28.4 };
  return { id, name: `Kārsava ${id}`, party, operator: 'Alfa', ...place, service_radius_km: 5, ...RADIO, ...more };
}
const inland = (id, latitude) => site(id, 'LVA', { latitude, longitude: 25.5, eirp_dbm: 50 });
const file = (name, text) => ({ name, contentType: 'text/plain', base64: Buffer.from(text).toString('base64') });
const scan = (name) => [file(`${name}.txt`, `Scan of ${name}`)];

/** Opens a case. Gives a function that adds acts to it. */
async function open(user, path, body) {
  const { reference } = await user.post(path, body);
  const add = async (by, ...acts) => {
    for (const act of acts) await by.post(`${path}/${reference}/acts`, act);
  };
  return Object.assign(add, { reference, path: `${path}/${reference}` });
}
const request = (officer, party, ...stations) => open(officer, '/requests', { requestingParty: party, stations });

async function library({ officer }) {
  const cut = (name) => [
    `${name} 360`,
    ...Array.from({ length: 360 }, (_, deg) => `${deg} ${Math.min(deg, 360 - deg, 25)}`),
  ];
  const text = ['NAME Panel', 'FREQUENCY 806', 'GAIN 15 dBi', ...cut('HORIZONTAL'), ...cut('VERTICAL')].join('\n');
  await officer.post('/patterns', { files: [file('panel.msi', text)] });
  const stations = [
    site('OLD-1', 'LVA', { basis: 'in-use-before', in_use_on: '2018-05-01' }),
    site('OLD-2', 'RUS', {
      operator: 'Гамма',
      basis: 'coordinated-earlier',
      reference: 'Protocol 4/2017',
      conditions: 'By day',
    }),
  ];
  await officer.post('/register/imports', { stations });
}

async function requests({ officer, russia, day }) {
  day('2026-01-05');
  const panel = { pattern: 'panel', azimuth_deg: 270 };
  const rounds = await request(
    officer,
    'LVA',
    site('A', 'LVA', panel),
    site('B', 'LVA', { operator: 'Beta' }),
    site('C'),
  );
  await rounds(officer, { type: 'send', channel: 'email' }, { type: 'cover-fax', attachments: scan('fax report') });
  await officer.post(`${rounds.path}/notes`, { text: 'Ring them on Friday.\n<b>Ātri</b>' });
  const [{ id: userId }] = (await officer.get('/officers')).body.items;
  await officer.call('PUT', `${rounds.path}/responsible`, { userId });
  const silent = await request(officer, 'LVA', site('D'));
  await silent(officer, { type: 'send', channel: 'fax' }, { type: 'receipt', attachments: scan('receipt') });

  const sent = await request(russia, 'RUS', site('R1', 'RUS'), site('R2', 'RUS'));
  await sent(russia, { type: 'send', channel: 'fax' });
  const base64 = (await russia.get(`${sent.path}/acts/1/exchange-file`)).bytes.toString('base64');
  const { reviewed } = await officer.post('/exchange-files/previews', { base64 });
  const { reference } = await officer.post('/exchange-files', { base64, reviewed });
  const theirs = (act) => officer.post(`/requests/${reference}/acts`, act);
  await theirs({ type: 'receipt' });

  day('2026-02-02');
  const objection = { type: 'object', calculations: '61 dB(µV/m) at Себеж', counterProposal: 'Less power' };
  await rounds(
    officer,
    { type: 'receipt', on: '2026-01-07' },
    { type: 'correct', corrects: 3, reason: 'Misread stamp', replacement: { on: '2026-01-06' } },
    { type: 'agree', letter: 'R-1', assignments: ['A'], conditions: 'Tilt 6°', attachments: scan('R-1') },
    {
      ...objection,
      letter: 'R-2',
      assignments: ['B', 'C'],
      stations: [
        { id: 'B', eirp_dbm: 54 },
        { id: 'C', eirp_dbm: 50 },
      ],
    },
  );
  await theirs({ type: 'agree', assignments: ['R1'] });
  await theirs({ ...objection, assignments: ['R2'], stations: [{ id: 'R2', antenna_height_m: 25 }] });
  day('2026-02-16');
  await rounds(
    officer,
    { type: 'accept-counter-proposal', assignments: ['B'] },
    {
      type: 'propose',
      channel: 'fax',
      assignments: ['C'],
      calculations: 'Terrain shields it',
      stations: [{ id: 'C', eirp_dbm: 57 }],
    },
    { type: 'receipt' },
    { type: 'ask-extra-time', letter: 'R-3', until: '2026-06-01' },
    { type: 'grant-extra-time', until: '2026-06-01' },
    { type: 'dispute', assignments: ['C'], reason: 'The method is contested' },
    { type: 'correct', corrects: 12, voids: true, reason: 'Entered in the wrong file' },
  );
  await officer.post('/paper-files', {
    requestingParty: 'RUS',
    stations: [site('P1', 'RUS'), site('P2', 'RUS')],
    acts: [
      { type: 'send', channel: 'mail', on: '2025-09-01', letter: 'R-0' },
      { type: 'receipt', on: '2025-09-08' },
      { type: 'withdraw', on: '2025-09-20', letter: 'R-00', assignments: ['P2'] },
    ],
  });
  await request(officer, 'LVA', site('DRAFT'));
}

async function preliminaries({ officer, alfa, beta, day }) {
  day('2026-02-17');
  const propose = (by, id, more) =>
    open(by, PRELIMINARY, { counterpartOperator: 'Гамма', stations: [site(id)], ...more });
  const russian = (type, letter, more) => ({ type, party: 'RUS', letter, attachments: scan(letter), ...more });
  const approved = await propose(alfa, 'PC1', { terms: 'Cell identities 0 to 251', attachments: scan('plan') });
  const declined = await propose(beta, 'PC2', { on: '2026-02-10' });
  const theirs = await open(officer, PRELIMINARY, {
    ...{ proposingOperator: 'Гамма', counterpartOperator: 'Alfa', letter: 'G-5', attachments: scan('G-5') },
    stations: [site('PC3', 'RUS', { operator: 'Гамма' })],
  });
  day('2026-02-19');
  await approved(officer, russian('change', 'G-1', { stations: [{ id: 'PC1', eirp_dbm: 57 }], reason: 'Гавры' }));
  await approved(alfa, { type: 'accept' });
  await approved(officer, { type: 'approve', attachments: scan('minute') }, russian('approve', 'R-7'));
  await declined(officer, russian('decline', 'G-2', { reason: 'Too near' }));
  await theirs(alfa, { type: 'change', terms: 'Not before May' });
  await theirs(officer, russian('accept', 'G-6'), { type: 'reject', reason: 'Radionavigation' });
  await (
    await propose(alfa, 'PC4')
  )(alfa, { type: 'withdraw' });
}

function report(party, more) {
  const points = [0, 1, 2].map((step) => ({
    ...{ latitude: 56.4 + step / 500, longitude: party === 'LVA' ? 28.15 : 28.2, heightM: 10 },
    ...{ measuredAt: `2026-02-18T1${step}:20`, readings: [68, 69.5, 67 + step] },
  }));
  const signal = { frequencyMhz: 806, bandwidthMhz: 10, measuringBandwidthMhz: 1, bandwidthBasis: 'measured' };
  const station = site(`HI-${placed}`, party === 'LVA' ? 'RUS' : 'LVA');
  return {
    reportingParty: party,
    ...signal,
    points,
    station,
    items: { u: 'Calls drop', x: 'Reduce the power' },
    ...more,
  };
}

async function reports({ officer, day }) {
  day('2026-02-20');
  const ours = await open(officer, REPORTS, report('LVA', { attachments: scan('spectrum') }));
  const theirs = await open(
    officer,
    REPORTS,
    report('RUS', { letter: 'R-9', on: '2026-02-19', attachments: scan('R-9') }),
  );
  await open(officer, REPORTS, { reportingParty: 'RUS', letter: 'R-8', items: { u: 'Noise, not yet measured' } });
  day('2026-02-24');
  await ours(
    officer,
    { type: 'answer', letter: 'R-10', on: '2026-02-23', text: 'Tilted down' },
    { type: 'persists', text: 'Still there' },
    { type: 'answer', letter: 'R-11', text: 'Switched off' },
    { type: 'close', channel: 'fax' },
  );
  await theirs(officer, { type: 'answer', text: 'Power lowered by 5 dB', attachments: scan('log') });
}

async function applications({ officer, alfa, beta, day }) {
  day('2026-02-25');
  const apply = (by, stations, comment) => open(by, '/applications', { stations, comment });
  const decide = (application, decision) => officer.post(`${application.path}/decisions`, decision);
  const mixed = await apply(
    alfa,
    [inland('E1', 56.6), inland('E2', 56.9), site('N1'), site('N2'), site('N3')],
    'For spring',
  );
  const reopened = await apply(beta, [site('N4'), site('N5'), site('N6')]);
  await apply(alfa, [inland('E3', 57.2)]);
  day('2026-02-26');
  await decide(mixed, { clear: ['E1'], return: ['N1'], comment: 'Give the azimuth' });
  const { request: drafted } = await decide(mixed, { request: ['N2'], comment: 'We ask Russia' });
  await officer.post(`/requests/${drafted}/acts`, { type: 'send', channel: 'fax' });
  const { request: draft } = await decide(reopened, { request: ['N4', 'N5', 'N6'], comment: 'All three go together' });
  await officer.call('PATCH', `/requests/${draft}`, { remove: ['N5'] });
  day('2026-02-27');
  await decide(mixed, { clear: ['E2'] });
  await alfa.call('DELETE', mixed.path);
  await beta.call('DELETE', reopened.path);
  await officer.call('PATCH', `/requests/${draft}`, { remove: ['N6'] });
}

export async function fill(cast) {
  cast.day('2026-01-05');
  await library(cast);
  await requests(cast);
  for (const part of [preliminaries, reports, applications]) await part(cast);
}

/** One letter of each kind of case, made while there is no mail server. */
export async function leaveLettersWaiting({ officer, alfa }) {
  await (
    await request(officer, 'LVA', site('W'))
  )(officer, { type: 'send', channel: 'email' });
  await open(alfa, PRELIMINARY, { counterpartOperator: 'Гамма', stations: [site('PC5')] });
  await open(officer, REPORTS, report('LVA'));
}

import { getCaseFile } from '../../cases/files';
import { wordsFor } from '@/lib/i18n/words';
import { getPreliminary, preliminaryToActOn } from '../../cases/preliminary/access';
import { answerPreliminary, previewAnswer } from '../../cases/preliminary/answer';
import { getPreliminaryRecord } from '../../cases/preliminary/files';
import { listPreliminaries } from '../../cases/preliminary/list';
import { listCounterparts, previewProposal, proposePreliminary } from '../../cases/preliminary/propose';
import { EVERYBODY, LVA_OFFICERS, OFFICERS, row, RUS_OFFICERS, STAFF, stationOf } from './table';

const ALFAS = [...STAFF, 'Alfa', 'Gamma'];
const BETAS = [...STAFF, 'Beta', 'Gamma'];
const OPERATORS = ['Alfa', 'Beta', 'Gamma'];

export const secrets = {
  'secret-offer-of-alfa': ALFAS,
  'secret-offer-of-beta': BETAS,
  'secret-scan-of-approval': STAFF,
};

const world = {};

export async function prepare(users) {
  const propose = async (user, secret) => {
    const stations = [stationOf('LVA', { name: secret })];
    return (await proposePreliminary(user, { counterpartOperator: 'Gamma', stations, terms: secret })).reference;
  };
  world.proposed = await propose(users.Alfa, 'secret-offer-of-alfa');
  world.accepted = await propose(users.Beta, 'secret-offer-of-beta');
  await answerPreliminary(users.Gamma, world.accepted, { type: 'accept' });
  const attachments = [{ name: 'secret-scan-of-approval', base64: 'YXBwcm92YWw=' }];
  await answerPreliminary(users['LVA officer'], world.accepted, { type: 'approve', attachments });
  world.scan = (await getPreliminary(users['LVA officer'], world.accepted)).chain[2].staffOnly.attachments[0].sha256;
  world.undecided = await propose(users.Beta, 'secret-offer-of-beta');
  await answerPreliminary(users.Gamma, world.undecided, { type: 'accept' });
}

const proposal = ({ party }) => ({
  counterpartOperator: party === 'LVA' ? 'Gamma' : 'Alfa',
  stations: [stationOf(party)],
});
const onAlfas = (body, may) =>
  row(answerPreliminary, body.type, (user) => answerPreliminary(user, world.proposed, body), may, ALFAS);
const onBetas = (body, may) =>
  row(answerPreliminary, body.type, (user) => answerPreliminary(user, world.undecided, body), may, BETAS);

export const rows = [
  row(proposePreliminary, 'their own stations', (user) => proposePreliminary(user, proposal(user)), OPERATORS),
  row(
    proposePreliminary,
    "in Alfa's name",
    (user) => proposePreliminary(user, { ...proposal(user), proposingOperator: 'Alfa' }),
    ['Alfa'],
  ),
  row(previewProposal, 'their own stations', (user) => previewProposal(user, proposal(user)), OPERATORS),
  row(listCounterparts, 'all', listCounterparts, OPERATORS),
  row(listPreliminaries, 'all', listPreliminaries, EVERYBODY),
  row(listPreliminaries, 'by search', (user) => listPreliminaries(user, { search: 'secret' }), EVERYBODY),
  row(getPreliminary, "Alfa's", (user) => getPreliminary(user, world.proposed), ALFAS, ALFAS),
  row(getPreliminary, "Beta's", (user) => getPreliminary(user, world.accepted), BETAS, BETAS),
  row(
    preliminaryToActOn,
    "Alfa's",
    (user) => preliminaryToActOn(user, world.proposed),
    [...OFFICERS, 'Alfa', 'Gamma'],
    ALFAS,
  ),
  row(
    getPreliminaryRecord,
    "Alfa's",
    async (user) => (await getPreliminaryRecord(user, world.proposed, wordsFor())).name,
    ALFAS,
    ALFAS,
  ),
  row(getCaseFile, "an officer's scan", (user) => getCaseFile(user, world.accepted, world.scan), STAFF, STAFF),
  row(getCaseFile, 'through another case', (user) => getCaseFile(user, world.proposed, world.scan), [], []),
  row(previewAnswer, 'accept', (user) => previewAnswer(user, world.proposed, { type: 'accept' }), ['Gamma'], ALFAS),
  onAlfas({ type: 'accept' }, ['Gamma']),
  onAlfas({ type: 'decline', party: 'RUS', letter: '1' }, ['Gamma']),
  onAlfas({ type: 'change', terms: 'Other terms' }, ['Alfa', 'Gamma']),
  onAlfas({ type: 'withdraw' }, ['Alfa']),
  onBetas({ type: 'approve', party: 'LVA' }, LVA_OFFICERS),
  onBetas({ type: 'approve', party: 'RUS', letter: '1' }, RUS_OFFICERS),
  onBetas({ type: 'reject' }, OFFICERS),
];

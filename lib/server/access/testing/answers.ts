import { correctAnswers, getAnswers, previewAnswers, recordAnswers } from '../../cases/answers';
import { visibleLetter } from '../../cases/answers/get-answers';
import { prepareAnswers } from '../../cases/answers/prepare';
import { answersRewriter } from '../../cases/answers/rewrite';
import { requestsNamed } from '../../cases/answers/rows';
import { basisOf } from '../../cases/answers/standing';
import { createRequest } from '../../cases/requests/create-request';
import { recordAct } from '../../cases/requests/record-act';
import { row, RUS_OFFICERS, STAFF, stationOf } from './table';

const world = {};
const letterOn = (id) => ({ party: 'RUS', answers: [{ reference: world.reference, id, outcome: 'agree' }] });

export async function prepare(users) {
  const stations = ['A', 'B'].map((id) => stationOf('LVA', { id, latitude: 56.45 }));
  Object.assign(world, await createRequest(users['LVA officer'], { requestingParty: 'LVA', stations }));
  await recordAct(users['LVA officer'], world.reference, { type: 'send', channel: 'fax' });
  world.letter = (await recordAnswers(users['RUS officer'], letterOn('A'))).id;
}

const renumbered = { reason: 'A typing error', letter: '7' };

const references = (requests) => requests.map(({ reference }) => reference);

export const rows = [
  row(
    prepareAnswers,
    "Russia's",
    (user) => prepareAnswers(user, letterOn('B')).then(({ id }) => id),
    RUS_OFFICERS,
    STAFF,
  ),
  row(requestsNamed, 'by a row', (user) => requestsNamed(user, letterOn('B')).then(references), STAFF, STAFF),
  row(visibleLetter, "Russia's", (user) => visibleLetter(user, world.letter).then(references), STAFF, STAFF),
  row(
    answersRewriter,
    "Russia's",
    (user) => answersRewriter(user, world.letter, basisOf([])).then(({ basis }) => basis),
    STAFF,
    STAFF,
  ),
  row(recordAnswers, "Russia's", (user) => recordAnswers(user, letterOn('B')), RUS_OFFICERS, STAFF),
  row(previewAnswers, "Russia's", (user) => previewAnswers(user, letterOn('B')), RUS_OFFICERS, STAFF),
  row(getAnswers, "Russia's", (user) => getAnswers(user, world.letter), STAFF, STAFF),
  row(correctAnswers, 'its number', (user) => correctAnswers(user, world.letter, renumbered), RUS_OFFICERS, STAFF),
];

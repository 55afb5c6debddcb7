import { expect, test } from 'vitest';
import { db } from '../../database/client';
import { readBlob } from '../../files/blobs';
import { previewExchangeFile, recordExchangeFile } from '../exchange/incoming';
import { openNeighbours } from '../exchange/testing/neighbours';
import { getRequest } from '../requests/get-request';
import { getAnswers, recordAnswers } from '.';

const { inside, newCase } = openNeighbours();
const versionOf = (content) => JSON.parse(content).version;

async function sent() {
  const file = await newCase();
  await (await file.make('RUS', { type: 'send', channel: 'fax' })).deliver();
  return file;
}
const stateIn = ({ references }, party) =>
  inside(party, async (officer) => (await getRequest(officer, references[party])).state);

test('a letter with limits and rows reaches the other installation as one letter, in a format of its own', async () => {
  const file = await sent();
  const rows = [
    { id: 'A', outcome: 'agree', limits: { eirp_dbm: 50 }, conditions: 'Tilt 4°', theirId: '17' },
    { id: 'B', outcome: 'object', calculations: '70 dB', counterProposal: 'Less', station: { eirp_dbm: 44 } },
  ];
  const files = await inside('LVA', async (officer) => {
    const answers = rows.map((row) => ({ reference: file.references.LVA, ...row }));
    const { id } = await recordAnswers(officer, { party: 'LVA', letter: 'L-1', answers });
    const { enclosures } = await db().mail.findFirstOrThrow({ where: { inLetter: id } });
    return Promise.all(enclosures.slice(1).map(({ sha256 }) => readBlob(sha256)));
  });
  expect(files.map(versionOf)).toEqual([4, 4]);
  for (const content of files)
    await inside('RUS', async (officer) => {
      const base64 = content.toString('base64');
      await recordExchangeFile(officer, {
        base64,
        reviewed: (await previewExchangeFile(officer, { base64 })).reviewed,
      });
    });
  const { assignments, acts } = await stateIn(file, 'RUS');
  expect(assignments).toMatchObject([
    { status: 'agreed', outcome: { station: { eirpDbm: 50 }, conditions: 'Tilt 4°' } },
    { status: 'objected', counterProposal: { text: 'Less', station: { eirpDbm: 44 } } },
  ]);
  expect(await inside('RUS', (officer) => getAnswers(officer, acts.at(-1).inLetter))).toMatchObject({ answers: rows });
});

test('limits pass with an act and with its correction, and a plain agreement keeps the oldest format', async () => {
  const file = await sent();
  const plain = await file.make('LVA', { type: 'agree', assignments: ['A'] });
  const limited = await file.make('LVA', { type: 'agree', assignments: ['B'], limits: { eirp_dbm: 50 } });
  const replacement = { limits: { eirp_dbm: 40 } };
  const corrected = await file.make('LVA', {
    type: 'correct',
    corrects: limited.number,
    reason: 'A slip',
    replacement,
  });
  expect([plain, limited, corrected].map(({ content }) => versionOf(content))).toEqual([1, 4, 4]);
  for (const each of [plain, limited, corrected]) await each.deliver();
  for (const party of ['LVA', 'RUS'])
    expect((await stateIn(file, party)).assignments.map(({ outcome }) => outcome.station.eirpDbm)).toEqual([60, 40]);
});

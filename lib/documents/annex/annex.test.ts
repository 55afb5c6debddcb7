import { describe, expect, it } from 'vitest';
import { clearAnswers, readAnswers } from '@/lib/formats/answers';
import { candidate } from '@/lib/formats/answers/testing/candidates';
import { fillAnnex } from '@/lib/formats/answers/testing/tables';
import { readStationFile } from '@/lib/formats/read-file';
import { partsOf } from '@/lib/formats/sheets/testing/files';
import { guessMapping, openTable } from '@/lib/formats/table';
import { wordsFor } from '@/lib/i18n/words';
import { writeAnswerAnnex } from '.';

const candidates = [
  candidate(1, {
    name: '=A1',
    operator: 'Tele <2>',
    azimuthDeg: 90,
    beamwidthDeg: 65,
    frontToBackDb: 25,
    tiltDeg: 2,
    pattern: 'K-1',
    serviceRadiusKm: 5,
    inUseOn: '2026-03-02',
    replaces: 'OLD',
  }),
  candidate(2, { id: '007', effectiveHeightM: Array.from({ length: 36 }, (_, index) => 30 + index) }),
  candidate(3, { kind: 'terminal', servingStation: 'LV-1', frequencyMhz: 837, effectiveHeightM: 3 }),
  candidate(4, { eirpDbm: undefined }),
];
const stations = candidates.map(({ station }) => station);
const { reference } = candidates[0]!;

describe.each(['en', 'lv', 'ru'])('the annex in %s', (locale) => {
  const words = wordsFor(locale);
  const write = () => writeAnswerAnnex({ reference, stations }, words);

  it('reads back as the same stations, with no question and no formula', async () => {
    const { name, content } = await write();
    expect(guessMapping(await openTable(content, name)).questions).toEqual([]);
    expect(await readStationFile(content, name)).toMatchObject({
      stations: JSON.parse(JSON.stringify(stations)),
      rejected: [],
    });
    const sheet = partsOf(content)['xl/worksheets/sheet1.xml'];
    expect(sheet).not.toContain('<f>');
    expect(sheet).toContain(`,${words.t('answerAnnex.object')}"</formula1>`);
  });

  it('answers nothing while it is untouched', async () => {
    const { name, content } = await write();
    const { rows } = await readAnswers({ name, bytes: content }, candidates);
    expect(rows.map(({ match, answer, doubts }) => [match?.id, answer, doubts])).toEqual(
      stations.map(({ id }) => [id, {}, []]),
    );
  });

  it('gives back what was filled in', async () => {
    const bytes = await fillAnnex((await write()).content, {
      'LV-1': {
        outcome: words.t('answerAnnex.agreeIf'),
        eirp_dbm: '50,5',
        antenna_height_m: 30,
        conditions: 'Indoors',
        theirId: 'RU-1',
      },
      '007': { outcome: words.t('answerAnnex.agree') },
      'LV-3': { outcome: words.t('answerAnnex.object'), calculations: '61 dB', counterProposal: '847 MHz' },
    });
    expect(clearAnswers(await readAnswers({ name: 'a.xlsx', bytes }, candidates))).toEqual([
      {
        reference,
        id: 'LV-1',
        outcome: 'agree',
        limits: { eirp_dbm: 50.5, antenna_height_m: 30 },
        conditions: 'Indoors',
        theirId: 'RU-1',
      },
      { reference, id: '007', outcome: 'agree' },
      { reference, id: 'LV-3', outcome: 'object', calculations: '61 dB', counterProposal: '847 MHz' },
    ]);
  });
});

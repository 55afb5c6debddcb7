import { expect, test, vi } from 'vitest';
import { refusalOf } from '@/lib/i18n/testing/refusal';
import { day } from '@/lib/procedures/request/testing/files';
import { addActor, openOffice } from '../../jobs/testing/office';
import { resetDatabase } from '../../testing/database';
import { previewExchangeFile, recordExchangeFile } from './incoming';
import { getExchangeFile } from './outgoing';

const office = openOffice();

test('an exchange file is refused at home, unseen, and before the files that it builds on', async () => {
  const reference = await office.file(
    'LVA',
    { type: 'send', channel: 'fax', on: day(-9), letter: 'L-1' },
    { type: 'withdraw', assignments: ['B'], on: day(-8), letter: 'L-2' },
    { type: 'correct', corrects: 2, replacement: { letter: 'L-3' }, reason: 'A slip' },
  );
  const files = [];
  for (const number of [1, 2, 3]) {
    const { content } = await getExchangeFile(office.officer, reference, number);
    files.push({ base64: Buffer.from(content).toString('base64') });
  }
  const [request, withdrawal, correction] = files;
  expect(await refusalOf(previewExchangeFile(office.officer, request))).toBe('forbidden exchange-of-hosted');

  await resetDatabase();
  vi.stubEnv('BORDERBAND_PARTIES', 'RUS');
  const russian = await addActor('RUS', 'officer');
  expect(await refusalOf(previewExchangeFile(russian, withdrawal))).toBe('invalid exchange-needs-request');
  expect(await refusalOf(recordExchangeFile(russian, request))).toBe('invalid exchange-unseen');
  await recordExchangeFile(russian, { ...request, reviewed: (await previewExchangeFile(russian, request)).reviewed });
  expect(await refusalOf(previewExchangeFile(russian, correction))).toBe('conflict exchange-corrects-unknown');
});

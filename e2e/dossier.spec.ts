import { writeFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { shareInstallation } from './support/api';
import { expect, test } from './support/test';

const shared = shareInstallation('LVA', { officer: { party: 'LVA', role: 'officer' } });

test('a dossier from the API is verified by the command', async () => {
  const reference = await shared.officer.file('LVA', { type: 'send', channel: 'fax', letter: '1' });
  const { headers, bytes } = await shared.officer.get(`/requests/${reference}/dossier`);
  expect(headers.get('content-type')).toBe('application/zip');
  const verify = (content) => {
    const path = test.info().outputPath('dossier.zip');
    writeFileSync(path, content);
    return shared.installation.cli('verify', path);
  };
  expect(await verify(bytes)).toMatchObject({ status: 0, stdout: expect.stringContaining('awaiting-receipt') });
  const altered = zipSync({ ...unzipSync(bytes), 'acts/001-send/letter-1.txt': Buffer.from('Other words') });
  expect(await verify(altered)).toMatchObject({ status: 1, stdout: expect.stringContaining('letter-1.txt') });
  expect(await verify('No ZIP')).toMatchObject({ status: 2, stderr: expect.stringContaining('not a ZIP') });
});

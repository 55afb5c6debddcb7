import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runCheck } from './check';

const radio = { frequency_mhz: 806, bandwidth_mhz: 10, eirp_dbm: 60, antenna_height_m: 40, service_radius_km: 5 };
const loud = { id: 'A', party: 'LVA', kind: 'base', latitude: 56.55, longitude: 27.72, ...radio };

async function printed(stations, options) {
  const folder = mkdtempSync(join(tmpdir(), 'advice-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'stations.json'), JSON.stringify(stations));
  let output = '';
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => {
    output += Buffer.from(text).toString();
    done();
    return true;
  });
  await runCheck(join(folder, 'stations.json'), options).finally(() => write.mockRestore());
  return output;
}

test('the station of each printed option is exempt when checked in turn', async () => {
  const { options } = JSON.parse(await printed([loud], { json: true, advise: true })).stations[0].advice;
  expect(options[0]).toMatchObject({ means: 'power', changes: { eirp_dbm: options[0].station.eirp_dbm } });
  for (const { station } of options)
    expect(JSON.parse(await printed([station], { json: true })).stations[0].verdict).toBe('exempt');
});

test('the table gives advice only when asked', async () => {
  expect(await printed([loud], { advise: true })).toContain('  Advice: Lower the e.i.r.p. by');
  expect(await printed([loud], {})).not.toContain('Advice');
  expect(await printed([loud], { json: true })).not.toContain('advice');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inventedPanel } from '@/lib/formats/pattern/invented';
import { readPattern } from '@/lib/formats/pattern/read-pattern';
import { BORDER } from '@/lib/geo/border';
import { destination } from '@/lib/geo/geodesy';
import { SectorAntenna } from '@/lib/propagation/antenna';
import { StatedHeights } from '@/lib/propagation/heights';
import { AntennaGain, GroundField } from '@/lib/propagation/levels';
import { antennaOf } from '@/lib/propagation/pattern-antenna';
import { checkStations } from './check';
import { plainScan } from './testing/plain-scan';

const panel = readPattern(Buffer.from(inventedPanel('Panel')), 'panel.msi');
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const sector = fc.record({
  azimuthDeg: whole(0, 359),
  tiltDeg: whole(0, 12),
  beamwidthDeg: fc.constantFrom(2, 5, 10),
  antennaHeightM: whole(12, 90),
  effectiveHeightM: fc.array(whole(-20, 300), { minLength: 36, maxLength: 36 }),
});

test.each([0.005, 0.3, 8, 70])('some %d km out, the check is within 0.01 dB of a plain scan', (km) => {
  const sectors = fc.array(sector, { minLength: 4, maxLength: 4 });
  const property = fc.property(whole(0, BORDER.length - 1), whole(0, 359), sectors, (vertex, bearing, all) => {
    const site = destination(BORDER[vertex], bearing, km);
    const common = { party: 'RUS', kind: 'base', ...site, frequencyMhz: 806, bandwidthMhz: 5, eirpDbm: 0 };
    const stations = all.map((own, index) => ({
      id: `${index}`,
      ...common,
      ...own,
      pattern: index % 2 ? 'Panel' : undefined,
    }));
    const levels = stations.flatMap(
      ({ pattern, azimuthDeg, tiltDeg, beamwidthDeg, antennaHeightM, effectiveHeightM }) => {
        const antenna = pattern ? antennaOf(panel, azimuthDeg, tiltDeg) : new SectorAntenna(azimuthDeg, beamwidthDeg);
        const gain = new AntennaGain(antenna, antennaHeightM - 10);
        return [new GroundField(806, new StatedHeights(antennaHeightM, effectiveHeightM), gain), gain];
      },
    );
    const checked = checkStations(stations, { patternOf: () => panel }).flatMap(({ findings }) =>
      ['field-5mhz', 'eirp'].map((name) => findings.find(({ rule }) => rule === name).value),
    );
    plainScan(site, levels).forEach((scannedDb, index) =>
      expect(Math.abs(checked[index] - scannedDb), `level ${index}`).toBeLessThan(0.01),
    );
  });
  fc.assert(property, { seed: 790 + Math.round(km * 1000), numRuns: 3, endOnFailure: true });
});

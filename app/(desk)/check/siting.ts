import type { Shading } from '@/app/_map/overlay';
import { describeSiting as describeOutcome } from '@/lib/wording/advice';
import type { SitingGrid, SitingOutcome } from '@/lib/compliance/advice/siting';
import type { Words } from '@/lib/i18n/words';
import type { Siting } from '@/lib/server/checks/advise-siting';

/** After Okabe and Ito's colours for readers who confuse red and green. The other Party's ground stays bare. */
const COLOURS: Partial<Record<SitingOutcome, string>> = {
  exempt: '#009e73',
  distance: '#000000',
  density: '#cc79a7',
  'service-area': '#0072b2',
  'antenna-height': '#56b4e9',
  'field-5mhz': '#d55e00',
  'field-1mhz': '#e69f00',
  eirp: '#f0e442',
  band: '#7a1f1f',
  'serving-station': '#5b3fa8',
  incomplete: '#8c8c8c',
};

/** One shading for each outcome that occurs, made of the runs of its cells along each row. */
export function shadingsOf({ bounds, columns, rows, cells }: SitingGrid, words: Words): Shading[] {
  const latitude = (row: number): number => bounds.north - (row / rows) * (bounds.north - bounds.south);
  const longitude = (column: number): number => bounds.west + (column / columns) * (bounds.east - bounds.west);
  return outcomesIn(cells).map((outcome) => {
    const rings: Shading['rings'] = [];
    for (let row = 0; row < rows; row++) {
      const line = cells.slice(row * columns, (row + 1) * columns);
      for (let from = line.indexOf(outcome), to = from; from >= 0; from = to = line.indexOf(outcome, to)) {
        while (line[to] === outcome) to++;
        const [north, south, west, east] = [latitude(row), latitude(row + 1), longitude(from), longitude(to)];
        rings.push([
          [north, west],
          [north, east],
          [south, east],
          [south, west],
        ]);
      }
    }
    return { label: describeOutcome(outcome, words), colour: COLOURS[outcome]!, rings };
  });
}

/** The layer in words: each outcome's share of the shaded ground, and what the layer leaves out. */
export function describeSiting({ cells, hiddenLeftOut }: Siting, words: Words): string {
  const { t } = words;
  const judged = cells.filter((cell) => cell in COLOURS);
  const shares = outcomesIn(cells).map((outcome) =>
    t('pictures.siting.share', {
      outcome: describeOutcome(outcome, words),
      share: judged.filter((cell) => cell === outcome).length / judged.length,
    }),
  );
  const lead = t(cells.includes('exempt') ? 'pictures.siting.lead' : 'pictures.siting.nowhere');
  return [lead, ...shares, t('advice.sitingHeights'), ...(hiddenLeftOut ? [t('advice.hiddenLeftOut')] : [])].join(' ');
}

function outcomesIn(cells: readonly SitingOutcome[]): SitingOutcome[] {
  return (Object.keys(COLOURS) as SitingOutcome[]).filter((outcome) => cells.includes(outcome));
}

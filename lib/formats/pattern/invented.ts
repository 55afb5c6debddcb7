import { wrapDeg } from '@/lib/geo/point';

/** A Planet file of an invented panel: 65° by 10°, with 25 dB front-to-back. */
export function inventedPanel(name: string): string {
  const parabolaDb = (offDeg: number, widthDeg: number): number => 12 * (wrapDeg(offDeg) / widthDeg) ** 2;
  const plane = (title: string, lossDb: (angleDeg: number) => number): string[] => [
    `${title} 360`,
    ...Array.from({ length: 360 }, (_, angleDeg) => `${angleDeg} ${lossDb(angleDeg).toFixed(2)}`),
  ];
  return [
    `NAME ${name}`,
    'MAKE Invented',
    'FREQUENCY 806',
    'GAIN 16 dBi',
    ...plane('HORIZONTAL', (angleDeg) => Math.min(25, parabolaDb(angleDeg, 65))),
    ...plane('VERTICAL', (angleDeg) =>
      Math.min(parabolaDb(angleDeg, 10), 25 + parabolaDb(angleDeg - 180, 20), 18 + Math.abs(wrapDeg(angleDeg)) / 10),
    ),
    '',
  ].join('\n');
}

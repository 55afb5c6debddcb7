import type { ReactNode } from 'react';
import { RADIANS_PER_DEGREE } from '@/lib/geo/geodesy';
import type { Words } from '@/lib/i18n/words';
import { beamOf, cutLossDb, type Cut } from '@/lib/propagation/pattern';

const RADIUS = 120;
const CENTRE_DB = 40;
const RINGS_DB = [0, 10, 20, 30];
const SPOKES_DEG = Array.from({ length: 12 }, (_, index) => 30 * index);

const radiusOf = (lossDb: number): number => RADIUS * Math.max(0, 1 - lossDb / CENTRE_DB);

interface Props {
  plane: 'horizontal' | 'vertical';
  cut: Cut;
  words: Words;
}

/** The horizontal plane from above with the boresight up, or the vertical one from the side with it to the right. */
export function PolarPlot({ plane, cut, words: { t, number } }: Props): ReactNode {
  const at = (angleDeg: number, radius: number): [number, number] => {
    const angle = (angleDeg - (plane === 'horizontal' ? 90 : 0)) * RADIANS_PER_DEGREE;
    return [Math.round(10 * radius * Math.cos(angle)) / 10, Math.round(10 * radius * Math.sin(angle)) / 10];
  };
  const { directionDeg, widthDeg } = beamOf(cut);
  const figures = {
    width: number(widthDeg, 1),
    direction: number(directionDeg, 1),
    back: number(cutLossDb(cut, 180), 1),
  };
  return (
    <figure className="max-w-md space-y-2">
      <svg role="img" aria-label={t(`library.${plane}`)} viewBox="-150 -150 300 300" fontSize={9} textAnchor="middle">
        {RINGS_DB.map((lossDb) => (
          <circle key={lossDb} r={radiusOf(lossDb)} className="stroke-line fill-none" />
        ))}
        {SPOKES_DEG.map((angleDeg) => {
          const [x, y] = at(angleDeg, RADIUS + 15);
          return (
            <g key={angleDeg}>
              <path d={`M0,0L${at(angleDeg, RADIUS).join()}`} className="stroke-line" />
              <text x={x} y={y + 3} className="fill-muted">{`${angleDeg}°`}</text>
            </g>
          );
        })}
        <polygon
          points={cut.map(([angleDeg, lossDb]) => at(angleDeg, radiusOf(lossDb)).join()).join(' ')}
          className="fill-accent/15 stroke-accent"
          strokeWidth={1.5}
          strokeLinejoin="round"
        />
        {RINGS_DB.map((lossDb) => {
          const [x, y] = at(225, radiusOf(lossDb));
          return (
            <text key={lossDb} x={x} y={y + 3} className="fill-ink">
              {t('check.unit.dB', { value: number(lossDb, 0) })}
            </text>
          );
        })}
      </svg>
      <figcaption className="text-sm">
        {widthDeg >= 360 ? t('library.allRound') : t(`library.${plane}Figures`, figures)}
      </figcaption>
    </figure>
  );
}

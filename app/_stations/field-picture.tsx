'use client';

import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { useWords } from '@/app/_ui/words';
import { describeQuantity } from '@/lib/wording/check';
import { fieldChart, fieldPlot } from '@/lib/documents/pictures/field-chart';
import { INKS, type FieldCurve, type FieldSample } from '@/lib/documents/pictures/pictures';
import { Picture } from './picture';

const KEY_STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 20,
  PageDown: -20,
  End: Infinity,
  Home: -Infinity,
};

interface Props {
  curve: FieldCurve;
  pointed?: FieldSample;
  onPoint: (sample?: FieldSample) => void;
}

/** The chart is a slider along the border, which starts at the highest field. */
export function FieldPicture({ curve, pointed, onPoint }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const { samples, limitDb } = curve;
  const nearest = (km: number): FieldSample =>
    samples.reduce((best, each) => (Math.abs(each.chainageKm - km) < Math.abs(best.chainageKm - km) ? each : best));
  const current = pointed ?? nearest(curve.peak.chainageKm);
  const reading = t(current.fieldDb > limitDb ? 'pictures.field.readingOver' : 'pictures.field.reading', {
    km: words.number(current.chainageKm, 1),
    level: describeQuantity(current.fieldDb, 'dBuV/m', words),
    distance: describeQuantity(current.distanceKm, 'km', words),
  });

  function step(event: KeyboardEvent): void {
    const steps = KEY_STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    onPoint(samples[Math.max(0, Math.min(samples.length - 1, samples.indexOf(current) + steps))]);
  }

  return (
    <div className="space-y-1">
      <h3>{t('pictures.field.title')}</h3>
      <Picture draw={(width) => fieldChart(curve, width, words)}>
        {({ width, height }) => {
          const plot = fieldPlot(curve, width);
          const point = ({ clientX, currentTarget }: PointerEvent): void => {
            const box = currentTarget.getBoundingClientRect();
            onPoint(nearest(plot.kmAt(((clientX - box.left) / box.width) * width)));
          };
          const x = plot.x(current.chainageKm);
          return (
            <div
              role="slider"
              tabIndex={0}
              aria-label={t('pictures.field.slider')}
              aria-valuemin={0}
              aria-valuemax={samples.at(-1)!.chainageKm}
              aria-valuenow={current.chainageKm}
              aria-valuetext={reading}
              className="absolute inset-0 cursor-crosshair touch-pan-y"
              onPointerDown={point}
              onPointerMove={point}
              onPointerLeave={({ currentTarget }) => currentTarget !== document.activeElement && onPoint(undefined)}
              onFocus={() => onPoint(current)}
              onBlur={() => onPoint(undefined)}
              onKeyDown={step}
            >
              {pointed && (
                <svg aria-hidden viewBox={`0 0 ${width} ${height}`} stroke={INKS.line} className="block w-full">
                  <path d={`M${x} ${plot.top}V${plot.bottom}`} strokeWidth={0.75} />
                  <circle cx={x} cy={plot.y(pointed.fieldDb)} r={3.5} fill={INKS.pointed} />
                </svg>
              )}
            </div>
          );
        }}
      </Picture>
      <p className="min-h-8 text-xs font-medium print:hidden">{pointed ? reading : t('pictures.field.hint')}</p>
    </div>
  );
}

'use client';

import { useState, type ReactNode } from 'react';
import { Field, TextArea } from '@/app/_ui/fields';
import { useSentForm } from '@/app/_ui/sent-form';
import { useWords } from '@/app/_ui/words';
import { MEASUREMENT } from '@/lib/arrangement/figures';

export function PointFields({ mostPoints }: { mostPoints: number }): ReactNode {
  const { t } = useWords();
  const count = useSentForm()?.getAll('point').length ?? MEASUREMENT.leastPoints;
  // A point keeps its key, and so what was typed, when one before it is removed.
  const [keys, setKeys] = useState(Array.from({ length: count }, (_, key) => key));
  return (
    <>
      {keys.map((key, index) => {
        const number = index + 1;
        return (
          <div key={key} className="border-line space-y-3 rounded-md border p-3">
            <input type="hidden" name="point" value={number} />
            <div className="grid items-start gap-3 sm:grid-cols-2 xl:grid-cols-4">
              {(['latitude', 'longitude', 'heightM', 'measuredAt'] as const).map((name) => (
                <Field
                  key={name}
                  name={`points.${index}.${name}`}
                  label={t(`interference.form.point.${name}`, { number })}
                  type={name === 'measuredAt' ? 'datetime-local' : 'text'}
                  autoComplete="off"
                />
              ))}
            </div>
            <TextArea
              name={`points.${index}.readings`}
              rows={2}
              label={t('measurements.readingsOf', { number })}
              hint={t('interference.form.readingsHint')}
              spellCheck={false}
            />
            <button type="button" className="button button-small" onClick={() => setKeys(keys.toSpliced(index, 1))}>
              {t('interference.form.removePoint', { number })}
            </button>
          </div>
        );
      })}
      {keys.length < mostPoints && (
        <button type="button" className="button" onClick={() => setKeys([...keys, Math.max(-1, ...keys) + 1])}>
          {t('interference.form.addPoint')}
        </button>
      )}
    </>
  );
}

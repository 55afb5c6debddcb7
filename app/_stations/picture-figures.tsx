'use client';

import type { ReactNode } from 'react';
import { FigureTable } from '@/app/_ui/figure-table';
import { useWords } from '@/app/_ui/words';
import type { StationResult } from '@/lib/compliance/result';
import { fieldTable } from '@/lib/documents/pictures/field-chart';
import { patternTable, placesTable } from '@/lib/documents/pictures/pattern';
import type { Pictures } from '@/lib/documents/pictures/pictures';
import { profileChart, profileTable } from '@/lib/documents/pictures/profile-chart';
import { Picture } from './picture';

const TABLE_STEP_KM = 25;

/** The terrain profile, and the figures of every picture as tables. */
export function PictureFigures({ result, pictures }: { result: StationResult; pictures: Pictures }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { field, lossesDb, profile } = pictures;
  return (
    <>
      {profile && (
        <div className="space-y-1">
          <h3>{t('pictures.profile.title')}</h3>
          <Picture draw={(width) => profileChart(profile, width, words)} />
        </div>
      )}
      <details>
        <summary className="text-sm">{t('pictures.figures')}</summary>
        <div className="mt-2 space-y-4">
          {field && <FigureTable label={t('pictures.field.title')} figures={fieldTable(field, TABLE_STEP_KM, words)} />}
          <FigureTable label={t('pictures.map.title')} figures={placesTable(result, words)} />
          {lossesDb && <FigureTable label={t('pictures.pattern.title')} figures={patternTable(lossesDb, words)} />}
          {profile && <FigureTable label={t('pictures.profile.title')} figures={profileTable(profile, words)} />}
        </div>
      </details>
    </>
  );
}
